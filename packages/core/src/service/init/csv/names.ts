import { basename } from "node:path";
import { nearest } from "../../../base/options/nearest.ts";
import { scriptFailed } from "../failure.ts";
import { someOf } from "../warn.ts";
import type { Seed, Table } from "./types.ts";

// From the strictest to the loosest, where `Owner ID`, `ownerId` and `owner_id` are one name.
const spellings: readonly ((name: string) => string)[] = [
  (name) => name,
  (name) => name.toLowerCase(),
  (name) => name.toLowerCase().replace(/[\s_-]+/g, ""),
];

/** The items that go by `name`, under the strictest spelling by which any does. */
export function matching<T>(name: string, items: readonly T[], nameOf: (item: T) => string): T[] {
  for (const spell of spellings) {
    const wanted = spell(name.trim().normalize());
    const found = items.filter((item) => spell(nameOf(item).normalize()) === wanted);
    if (found.length > 0) return found;
  }
  return [];
}

/** A table's name with its schema. */
export function fullName({ schema, name }: Pick<Table, "schema" | "name">): string {
  return `${schema}.${name}`;
}

function tableNames({ script, csv }: Seed): string[] {
  if (csv.table !== undefined) return [csv.table];
  const name = basename(script.name).replace(/\.csv(\.gz)?$/i, "");
  return [name, name.replace(/^V?\d[\d._-]*[\s._-]+/, "")];
}

/** The table that a file is named after, if there is one. */
export function tableOf(seed: Seed, tables: readonly Table[]): Table | undefined {
  const visible = tables.filter((table) => table.isVisible);
  for (const name of tableNames(seed)) {
    const found = [
      matching(name, visible, (table) => table.name),
      matching(name, tables, fullName),
      matching(name, tables, (table) => table.name),
    ].find((some) => some.length > 0);
    if (!found) continue;
    if (found.length === 1) return found[0];
    const names = found.map(fullName);
    throw scriptFailed(seed.script, undefined, `it could be for ${names.join(" or ")}. Name it ${names[0]}.csv.`);
  }
  return undefined;
}

/** Says that a file has no table, and what to do. */
export function noTable(seed: Seed, tables: readonly Table[]): string {
  const name = tableNames(seed).at(-1) ?? "";
  const names = tables.filter((table) => table.isVisible).map((table) => table.name);
  const guess = nearest(name, names);
  const known = names.length === 0 ? "Create it in an earlier step." : `The tables are ${someOf(names)}.`;
  return `there is no table ${name}. ${guess ? `Did you mean ${guess}?` : known} A CSV file is named after its table, or is given one: { path, csv: { table } }.`;
}
