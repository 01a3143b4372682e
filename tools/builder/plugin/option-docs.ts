import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** A line of documentation for each option. */
export type Docs = Readonly<Record<string, string>>;

/** All the TypeScript source of a package, as one text. */
export function sourceOf(folder: string): string {
  return readdirSync(join(folder, "src"), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts"))
    .sort()
    .map((file) => readFileSync(join(folder, "src", file), "utf8"))
    .join("\n");
}

/** The one-line TSDoc of the members of the interfaces whose names match. The form shows them as hints. */
export function optionDocs(source: string, names: RegExp): Docs {
  const bodies = [...source.matchAll(/^export interface (\w+)[^{]*\{\r?\n(.*?)^\}/gms)].filter(([, name = ""]) =>
    names.test(name),
  );
  const members = bodies.flatMap(([, , body = ""]) => [
    ...body.matchAll(/\/\*\* (.+) \*\/\s+(?:readonly )?(\w+)\??:/g),
  ]);
  return Object.fromEntries(members.map(([, doc, key]) => [key, doc]));
}
