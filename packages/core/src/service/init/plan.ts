import { basename, dirname, relative } from "node:path";
import { debug } from "../../base/debug.ts";
import { toFormulaError } from "../../base/errors/wrapping.ts";
import type { SeedOptions } from "./csv/types.ts";
import { scriptFailed } from "./failure.ts";
import { hashOf, hashPath, hashStored } from "./fingerprint.ts";
import { filesAt, isCsv } from "./folders/files.ts";
import type { Entry } from "./folders/migrations.ts";
import { inputPath } from "./input-path.ts";
import { announceInput } from "./inputs.ts";
import { directoryOf, takesSql } from "./rule.ts";
import { headOf, inMemory, openStored, type Stored, toScript } from "./script.ts";
import { isDump, markedBy } from "./sections.ts";
import { plainCaveat } from "./tools/plain.ts";
import type { Init, InitStep, PathStep, Script, ScriptFormat } from "./types.ts";
import { verbatimSteps } from "./verbatim.ts";
import { someOf, warn } from "./warn.ts";

interface Planned {
  /** What errors call it. */
  readonly name: string;
  /** Whether its result follows from its fingerprint. Not so for `run` without `inputs`. */
  readonly repeatable: boolean;
  /** A hash of all that its result depends on, and of nothing else: not of where its files lie. */
  fingerprint(): Promise<string>;
  /** Set for the last two files of a step of `init`, or its only part. The next edit is likely to come right after one. */
  readonly isNearEnd?: boolean;
}

interface ScriptStep extends Planned {
  readonly script: Script;
  /** Set for a CSV file. Those that follow each other load together, so a plan must not be cut between two. */
  readonly csv?: SeedOptions;
  /** What to add to the error if it fails. */
  readonly hint?: string | undefined;
  includes(): Promise<readonly string[]>;
}

/** One script, or one call of the user's code. */
export type PlannedStep<C> = ScriptStep | (Planned & { readonly run: (connection: C) => unknown });

/** Whether a step is a CSV file. */
export function isSeed<C>(step: PlannedStep<C>): step is ScriptStep & { readonly csv: SeedOptions } {
  return "script" in step && step.csv !== undefined;
}

/** Lists the steps of `init`, and raises all that can be known to be wrong before a server starts. */
export async function planInit<C>(
  init: Init<C> | undefined,
  format: ScriptFormat | undefined,
): Promise<readonly PlannedStep<C>[]> {
  const steps = [init ?? []].flat() as InitStep<C>[];
  const planned: PlannedStep<C>[] = [];
  for (const [index, step] of steps.entries()) {
    const before = planned.length;
    const name = steps.length === 1 ? "init" : `init[${index}]`;
    if (typeof step === "object" && "run" in step) planned.push(codeStep(`${name}.run`, step));
    else if (!format) throw scriptFailed({ name }, undefined, "this service takes { run } steps only.");
    else if (typeof step === "string" && format.extensions.includes("*")) planned.push(...verbatimSteps(step));
    else if (typeof step === "string") planned.push(...(await fileSteps({ path: step }, format)));
    else if ("path" in step) planned.push(...(await fileSteps(step, format)));
    else planned.push(await textStep(`${name}.sql`, step.sql, format));
    planned.push(...planned.splice(Math.max(before, planned.length - 2)).map((one) => ({ ...one, isNearEnd: true })));
  }
  return planned;
}

async function fileSteps(step: PathStep, format: ScriptFormat): Promise<ScriptStep[]> {
  announceInput(step.path);
  const sources = new Map<string, Source>();
  const sourceAt = (path: string): Source => {
    if (!sources.has(path)) sources.set(path, sourceOf({ name: path, path }, openStored(path)));
    return sources.get(path) as Source;
  };
  const { entries, idleCsv } = await filesAt(step, format, (path) => sourceAt(path).head());
  const isAmongSql = entries.some(({ file }) => !isCsv(file, format));
  const steps: ScriptStep[] = [];
  for (const entry of entries) {
    const source = sourceAt(entry.file);
    const head = Buffer.from(await source.head(), "latin1");
    const problem = head.length > 0 && !isCsv(entry.file, format) && format.refusal?.(head);
    if (problem) throw scriptFailed(source.place, undefined, problem);
    if (entry.prelude) steps.push(await textStep(`the history table for ${entry.file}`, entry.prelude, format));
    const csv = { ...step.csv, isOptional: isAmongSql };
    steps.push(isCsv(entry.file, format) ? seedStep(source, csv) : await scriptStep(source, format, entry));
  }
  // A file that another one of the folder includes would otherwise run twice.
  const included = new Set<string | undefined>();
  if (steps.length + idleCsv.length > 1)
    for (const one of steps) for (const file of await one.includes()) included.add(file);
  // A tool runs each of its migrations, whatever includes it.
  for (const { file, isCertain } of entries) if (isCertain) included.delete(file);
  const idle = idleCsv.filter((file) => !included.has(file)).map((file) => relative(step.path, file));
  if (idle.length > 0) {
    warn(
      `init leaves out ${someOf(idle)} in ${step.path}. Among SQL files, a CSV file is loaded if it has a number, as in 2_pets.csv, or is a step of its own.`,
    );
  }
  return steps.filter(({ name }) => {
    debug(included.has(name) ? `init: leaves out ${name}, which another file includes` : `init: takes ${name}`);
    return !included.has(name);
  });
}

/** A file, or the text of an `{ sql }` step. */
interface Source {
  readonly place: Pick<Script, "name" | "path">;
  readonly stored: Stored;
  head(): Promise<string>;
}

function sourceOf(place: Source["place"], stored: Stored): Source {
  return { place, stored, head: once(() => headOf(place, stored)) };
}

function textStep(name: string, sql: string, format: ScriptFormat): Promise<ScriptStep> {
  return scriptStep(sourceOf({ name }, inMemory(Buffer.from(sql))), format);
}

async function scriptStep(source: Source, format: ScriptFormat, entry: Partial<Entry> = {}): Promise<ScriptStep> {
  const { place, stored } = source;
  const { script, meaning } = takesSql(format)
    ? await asSql(source, format, entry)
    : // The name of a data file says where its data goes. That of a SQL file only gives its place in the order.
      { script: toScript(place, stored), meaning: basename(place.name) };
  const includes = once(async () => {
    const files = (await format.includes?.(script)) ?? [];
    files.forEach(announceInput);
    return files;
  });
  const fingerprint = fingerprinter(place.name, async () => {
    const parts = [meaning, await hashStored(stored)];
    for (const file of await includes()) parts.push(await hashPath(file));
    return hashOf("script", parts);
  });
  return { name: place.name, repeatable: true, script, includes, fingerprint, hint: entry.hint };
}

/** A SQL script, and all besides its bytes that decides how it runs. */
async function asSql(
  source: Source,
  { products }: ScriptFormat,
  entry: Partial<Entry>,
): Promise<{ script: Script; meaning: unknown }> {
  const { place, stored } = source;
  const head = await source.head();
  const marked = markedBy(head, entry.tool);
  const tool = marked ?? entry.tool;
  const inTransaction = (tool === entry.tool ? entry.inTransaction : tool?.inTransaction(head, place.name)) ?? false;
  const caveat = entry.tool?.caveat?.(head) ?? marked?.caveat?.(head);
  // Dozens of a folder's migrations may have placeholders.
  if (caveat) warn(`${place.name}: ${caveat}`, `${tool?.name} in ${dirname(place.name)}`);
  const doubt = marked || isDump(head) ? undefined : plainCaveat(head);
  if (doubt) warn(`${place.name}: ${doubt}`);
  return {
    script: toScript({ ...place, inTransaction }, stored, { tool: entry.tool, isCertain: entry.isCertain, products }),
    meaning: [entry.tool?.name, entry.isCertain === true, inTransaction],
  };
}

function seedStep({ place, stored }: Source, csv: SeedOptions): ScriptStep {
  const fingerprint = fingerprinter(place.name, async () =>
    hashOf("csv", basename(place.name), csv, await hashStored(stored)),
  );
  return {
    name: place.name,
    repeatable: true,
    script: toScript(place, stored),
    includes: async () => [],
    fingerprint,
    csv,
  };
}

function codeStep<C>(name: string, step: Extract<InitStep<C>, { run: unknown }>): PlannedStep<C> {
  const inputs = (step.inputs ?? []).map((text) => ({ text, path: inputPath(text, directoryOf(step)) }));
  for (const { path } of inputs) if (path) announceInput(path);
  const fingerprint = fingerprinter(name, async () => {
    const parts: unknown[] = [];
    for (const { text, path } of inputs) parts.push(path === undefined ? text : [await hashPath(path)]);
    return hashOf("run", Function.prototype.toString.call(step.run), parts);
  });
  return { name, repeatable: step.inputs !== undefined, run: step.run, fingerprint };
}

function fingerprinter(name: string, hash: () => Promise<string>): () => Promise<string> {
  return once(() =>
    hash().catch((error: unknown) => {
      throw toFormulaError(error, "INIT_FAILED", `init cannot read the files of ${name}`);
    }),
  );
}

function once<T>(compute: () => Promise<T>): () => Promise<T> {
  let result: Promise<T> | undefined;
  return () => {
    result ??= compute();
    return result;
  };
}
