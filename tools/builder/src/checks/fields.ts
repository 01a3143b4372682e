import type { Shape } from "../catalog/facts.ts";
import { type Field, hasRows } from "../catalog/field.ts";
import { literal, usedRows } from "../code/values.ts";
import { type Block, type Row, textOf } from "../model/project.ts";
import { leftOut } from "../model/secrets.ts";
import { error, type Finding, repeated, warning } from "./problem.ts";

const patterns: Readonly<Record<string, readonly [RegExp, string]>> = {
  "wait.text": [/./s, "Give the text to wait for."],
  "wait.path": [/^$|^\//, 'The path must start with "/".'],
  "container.workdir": [/^$|^\//, 'The path must start with "/".'],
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

function* checkMounts(key: string, rows: readonly Row[]): Generator<Finding> {
  if (rows.some(({ name }) => !name?.startsWith("/")))
    yield error(key, 'A target is a path in the container, starting with "/".');
  if (rows.some(({ type, value }) => type !== "volume" && type !== "tmpfs" && !value))
    yield error(key, "A bind needs a source.");
}
