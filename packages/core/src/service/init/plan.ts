import { basename } from "node:path";
import { toFormulaError } from "../../base/errors/wrapping.ts";
import { scriptFailed } from "./failure.ts";
import { hashOf, hashPath, hashStored, inputPath } from "./fingerprint.ts";
import { scriptsAt } from "./folder.ts";
import { announceInput } from "./inputs.ts";
import { directoryOf, takesSql } from "./rule.ts";
import { inMemory, openStored, refusalOf, type Stored, toScript } from "./script.ts";
import type { Init, InitStep, Script, ScriptFormat } from "./types.ts";

interface Planned {
  /** What errors call it. */
  readonly name: string;
  /** Whether its result follows from its fingerprint. Not so for `run` without `inputs`. */
  readonly repeatable: boolean;
  /** A hash of all that its result depends on, and of nothing else: not of where its files lie. */
  fingerprint(): Promise<string>;
}

interface ScriptStep extends Planned {
  readonly script: Script;
  includes(): Promise<readonly string[]>;
}

/** One script, or one call of the user's code. */
export type PlannedStep<C> = ScriptStep | (Planned & { readonly run: (connection: C) => unknown });

/** Lists the steps of `init`, and raises all that can be known to be wrong before a server starts. */
export async function planInit<C>(
  init: Init<C> | undefined,
  format: ScriptFormat | undefined,
): Promise<readonly PlannedStep<C>[]> {
  const steps = [init ?? []].flat() as InitStep<C>[];
  const planned: PlannedStep<C>[] = [];
  for (const [index, step] of steps.entries()) {
    const name = steps.length === 1 ? "init" : `init[${index}]`;
    if (typeof step === "object" && "run" in step) planned.push(codeStep(`${name}.run`, step));
    else if (!format) throw scriptFailed({ name }, undefined, "this service takes { run } steps only.");
    else if (typeof step === "string") planned.push(...(await fileSteps(step, format)));
    else planned.push(scriptStep({ name: `${name}.sql` }, inMemory(Buffer.from(step.sql)), format));
  }
  return planned;
}

async function fileSteps(path: string, format: ScriptFormat): Promise<ScriptStep[]> {
  announceInput(path);
  const files = await scriptsAt(path, format);
  const steps = files.map((file) => scriptStep({ name: file, path: file }, openStored(file), format));
  for (const { script } of steps) {
    const problem = await refusalOf(script, format);
    if (problem) throw scriptFailed(script, undefined, problem);
  }
  if (steps.length === 1) return steps;
  // A file that another one of the folder includes would otherwise run twice.
  const included = new Set<string | undefined>();
  for (const step of steps) for (const file of await step.includes()) included.add(file);
  return steps.filter((step) => !included.has(step.script.path));
}

function scriptStep(place: Pick<Script, "name" | "path">, stored: Stored, format: ScriptFormat): ScriptStep {
  const script = toScript(place, stored, takesSql(format));
  const includes = once(async () => {
    const files = (await format.includes?.(script)) ?? [];
    files.forEach(announceInput);
    return files;
  });
  const fingerprint = fingerprinter(place.name, async () => {
    // The name of a data file says where its data goes. That of a SQL file only gives its place in the order.
    const parts = [takesSql(format) ? "" : basename(place.name), await hashStored(stored)];
    for (const file of await includes()) parts.push(await hashPath(file));
    return hashOf("script", parts);
  });
  return { name: place.name, repeatable: true, script, includes, fingerprint };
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
