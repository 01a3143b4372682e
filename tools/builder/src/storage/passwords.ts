import type { Catalog } from "../catalog/catalog.ts";
import type { Field } from "../catalog/field.ts";
import { parseImage } from "../model/image.ts";
import { type Block, type Project, type Row, rowsOf, textOf, type Value } from "../model/project.ts";
import { isSecretName, leftOut } from "../model/secrets.ts";
import { passwordRanges } from "./password-patterns.ts";

type Range = readonly [start: number, end: number];

/** Changes one text, given where passwords stand in it. */
type Visit = (text: string, ranges: readonly Range[], key: string) => string;

// These name things, and are never read as prose that might repeat a password.
const names = /^(source|image|version|username|database|wait\.kind|container\.ports)$/;

/** A project with every password replaced, and the fields in which that was done. */
export function withoutPasswords(catalog: Catalog, project: Project): { project: Project; withheld: string[] } {
  const known = new Set<string>();
  for (const block of project.blocks) {
    mapTexts(catalog, block, (text, ranges) => {
      for (const range of ranges) known.add(text.slice(...range).replace(/^["']+|["';]+$/g, ""));
      return text;
    });
  }
  // "postgres" as the password of the user "postgres" is in the link anyway, and replacing it everywhere would break URLs.
  for (const block of project.blocks) {
    for (const word of [block.name, block.kind, textOf(block, "username"), textOf(block, "database")])
      known.delete(word);
  }
  const spellings = [...known]
    .filter((one) => !/^(\d{0,2}|true|false|none)$/.test(one))
    .flatMap((one) => [one, encodeURIComponent(one.toWellFormed()), decoded(one)]);

  const withheld = new Set<string>();
  const blocks = project.blocks.map((block) =>
    mapTexts(catalog, block, (text, ranges, key) => {
      const safe = blank(text, [
        ...ranges,
        ...(names.test(key) ? [] : spellings.flatMap((one) => occurrences(text, one))),
      ]);
      if (safe !== text) withheld.add(`${block.name}: ${fieldOf(catalog, block, key)?.label ?? key}`);
      return safe;
    }),
  );
  return { project: { ...project, blocks }, withheld: [...withheld] };
}

function fieldOf(catalog: Catalog, block: Block, key: string): Field | undefined {
  return catalog.get(block.kind)?.fields.find((field) => field.key === key);
}

// Hidden fields and unknown ones are saved too, so this goes by the values and not by the form.
function mapTexts(catalog: Catalog, block: Block, visit: Visit): Block {
  function mapValue(key: string, value: Value): Value {
    const control = fieldOf(catalog, block, key)?.control;
    if (typeof value === "boolean") return value;
    if (typeof value === "string") {
      if (control === "password" || isSecretName(key)) return visit(value, [[0, value.length]], key);
      return visit(value, key === "image" && parseImage(value) ? [] : passwordRanges(value), key);
    }
    const inArguments = control === "list" ? argumentRanges(rowsOf(block, key)) : [];
    return value.map((row, index) => {
      if (row.from !== undefined) return row;
      const isSecret =
        control !== "mounts" && isSecretName(row.name ?? "") && !/^(true|false|yes|no|on|off)$/i.test(row.value);
      const ranges: Range[] = isSecret
        ? [[0, row.value.length]]
        : [...passwordRanges(row.value), ...(inArguments[index] ?? [])];
      // `NAME=value`, typed whole into the name.
      const name = row.name && blank(row.name, passwordRanges(row.name));
      return { ...row, name, value: visit(row.value, ranges, key) };
    });
  }
  return {
    ...block,
    values: Object.fromEntries(Object.entries(block.values).map(([key, value]) => [key, mapValue(key, value)])),
  };
}

/** For each argument, the part of it that those before it mark as a password. */
function argumentRanges(rows: readonly Row[]): Range[][] {
  const found = passwordRanges(rows.map(({ value }) => value.replace(/[\s"'\\]/g, "_")).join(" "));
  let next = 0;
  return rows.map(({ value }, index) => {
    const offset = next;
    next += value.length + 1;
    const before = rows[index - 1]?.value ?? "";
    if (/^-[\w-]+$/.test(before) && isSecretName(before) && !value.startsWith("--")) return [[0, value.length]];
    // An argument with spaces may be a script, which is read on its own.
    const isScript = /^-\w*c$/.test(before);
    const inside = found.filter(([start]) => !isScript && start >= offset && start < next);
    return inside.map(([start, end]) => [start - offset, Math.min(end - offset, value.length)]);
  });
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function occurrences(text: string, password: string): Range[] {
  const ranges: Range[] = [];
  for (let at = text.indexOf(password); at >= 0; at = text.indexOf(password, at + 1)) {
    const end = at + password.length;
    // A short one inside another word is chance.
    if (password.length >= 6 || !/\w/.test(text.charAt(at - 1) + text.charAt(end))) ranges.push([at, end]);
  }
  return ranges;
}

function blank(text: string, ranges: readonly Range[]): string {
  let result = "";
  let done = 0;
  for (const [start, end] of ranges.filter(([start, end]) => end > start).sort(([a], [b]) => a - b)) {
    // Quotes around a password belong to the command or SQL.
    const quote = /^(["']).*\1$/s.exec(text.slice(start, end))?.[1] ?? "";
    if (start >= done)
      result += text.slice(done, start) + (end - start < text.length ? quote + leftOut + quote : leftOut);
    done = Math.max(done, end);
  }
  return result + text.slice(done);
}
