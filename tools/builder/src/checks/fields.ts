import type { Shape } from "../catalog/facts.ts";
import { type Field, hasRows } from "../catalog/field.ts";
import { literal, usedRows } from "../code/values.ts";
import { type Block, type Row, textOf } from "../model/project.ts";
import { leftOut } from "../model/secrets.ts";
import { error, type Finding, repeated, warning } from "./problem.ts";

const SIZE = [/^$|^(?!0+$|\d+\.\d+$)\d+(\.\d+)? ?[kmgt]?i?b?$/i, 'A size is written like "512m".'] as const;

/** The fields that hold a path of this machine. */
const PATHS = /^(init|build\.(context|file)|container\.mounts)$/;

const patterns: Readonly<Record<string, readonly [RegExp, string]>> = {
  "wait.text": [/./s, "Give the text to wait for."],
  "wait.path": [/^$|^\//, 'The path must start with "/".'],
  "container.workdir": [/^$|^\//, 'The path must start with "/".'],
  "container.platform": [/^$|^\w+\/\w+(\/[\w.]+)?$/, 'A platform is written like "linux/amd64".'],
  "container.memory": SIZE,
  "container.shmSize": SIZE,
  "container.cpus": [/^(?!-|[0.]+$)/, "Give a number above 0, or leave it empty for no limit."],
  "output.scheme": [/^$|^[a-z][a-z0-9+.-]*$/i, 'A scheme is a word such as "http", without "://".'],
};

/** Checks one field on its own. */
export function* checkField(block: Block, field: Field): Generator<Finding> {
  const { key, label, control } = field;
  const rows = hasRows(field) ? usedRows(block, field) : [];
  const text = textOf(block, key);
  const texts = [...(text ? [text] : []), ...rows.map(({ value }) => value)];

  const [pattern, advice] = patterns[key] ?? [];
  if (pattern && advice && !pattern.test(text)) yield error(key, advice);
  if (key === "wait.command" && rows.length === 0) yield error(key, "Give the command to run.");
  if (texts.some((one) => one.includes(leftOut)))
    yield warning(key, `The link left a password out. Type one in place of ${leftOut}.`);
  if (field.shape && !texts.every((one) => fits(one, field.shape)))
    yield error(key, `${label} must be ${field.shape.expected}.`);
  const refusal = field.shape?.refusals?.find(({ pattern }) => texts.some((one) => new RegExp(pattern).test(one)));
  if (refusal) yield error(key, `${label} ${refusal.reason}`);
  if (PATHS.test(key))
    yield* checkPaths(key, text ? [text] : rows.flatMap(({ type, value }) => (type === "sql" ? [] : [value])));
  if (key === "container.extraHosts" && rows.some(({ name = "" }) => name && !/^\w([\w.-]{0,61}\w)?$/.test(name)))
    yield error(key, "A host name has up to 63 letters, digits and underscores, with dots or dashes between them.");
  if (control === "variables" || control === "pairs") yield* checkNames(field, rows);
  if (control === "mounts") yield* checkMounts(key, rows);
}

function fits(text: string, shape?: Shape): boolean {
  if (literal(text, shape) === undefined) return false;
  const [whole, from, to = "Infinity"] =
    /^a whole number from (-?\d+)(?: up| to (\d+))$/.exec(shape?.expected ?? "") ?? [];
  return !whole || (Number.isInteger(Number(text)) && Number(text) >= Number(from) && Number(text) <= Number(to));
}

function* checkNames({ key, control }: Field, rows: readonly Row[]): Generator<Finding> {
  const names = rows.map(({ name = "" }) => name);
  if (names.includes("")) yield error(key, "Each value needs a name.");
  if (control === "variables" && names.some((name) => name.includes("="))) yield error(key, 'A name cannot hold "=".');
  for (const name of repeated(names.filter(Boolean))) yield error(key, `${name} is set twice.`);
}

// A shell or Compose fills these in, but in code they are the name of a folder that does not exist.
function* checkPaths(key: string, paths: readonly string[]): Generator<Finding> {
  const [unfilled] = paths.flatMap((path) => /^~|\$\{\w+\}/.exec(path) ?? []);
  if (unfilled) yield error(key, `Code does not fill in ${unfilled}. Write out the path.`);
  if (key === "build.context" && /^\w+:\/\/|^git@/.test(paths[0] ?? ""))
    yield error(key, "A remote context cannot be built. Clone it, and give its folder.");
}

function* checkMounts(key: string, rows: readonly Row[]): Generator<Finding> {
  if (rows.some(({ name }) => !name?.startsWith("/")))
    yield error(key, 'A target is a path in the container, starting with "/".');
  if (rows.some(({ type, value }) => type !== "volume" && type !== "tmpfs" && !value))
    yield error(key, "A bind needs a source.");
  for (const target of repeated(rows.flatMap(({ name }) => name || [])))
    yield error(key, `${target} is mounted twice.`);
}
