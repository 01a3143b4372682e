import { posix } from "node:path";
import { scriptFailed } from "../failure.ts";
import { markedBy } from "../sections.ts";
import { flyway } from "../tools/flyway.ts";
import { tools } from "../tools/index.ts";
import type { Tool } from "../tools/tool.ts";
import { warn } from "../warn.ts";
import type { Folder } from "./listing.ts";
import { compareText, naturalOrder, numberOf } from "./order.ts";

/** Whose folder it is, and what that tool runs. */
export interface Recognition {
  /** Missing for a folder of no known tool. */
  readonly tool?: Tool;
  /** Whether the tool was named, or has left a file of its own. Then nothing runs but what it would run. */
  readonly isCertain?: boolean;
  readonly migrations: readonly string[];
  /** What to add to the error if one of its files fails. */
  readonly hint?: string;
}

/** How to name a folder's tool, for a message. */
export function naming(folder: Folder, tool: string): string {
  return `init: { path: ${JSON.stringify(folder.root)}, tool: "${tool}" }`;
}

/** Tells a folder's tool by its own files, else by the markers in the SQL, else by the names. */
export async function recognise(folder: Folder): Promise<Recognition> {
  const owners = tools.filter((tool) => tool.owns?.(folder));
  const marked = await markersIn(folder);
  const fitting = tools.filter((tool) => tool.fits?.(folder));
  // Anyone may write `-- Up Migration`, so names count for more than that marker does.
  const telling = marked.filter((tool) => tool.name !== "node-pg-migrate");
  const suspects = [owners, telling, fitting, marked].find((some) => some.length > 0) ?? [];
  const all = await Promise.all(
    suspects.map(async (tool) => ({ tool, isCertain: owners.length > 0, migrations: await tool.migrations(folder) })),
  );
  const readings = owners.length > 0 ? all : all.filter(({ migrations }) => migrations.length > 0);
  const [first] = readings;
  if (!first) return { migrations: [], ...doubtAboutDates(folder) };

  const rival = readings.find((other) => differ(first, other));
  if (rival) {
    const doubt = `${folder.root} could be ${first.tool.name}'s or ${rival.tool.name}'s, and they would run it differently. Name the tool: ${naming(folder, first.tool.name)}`;
    // Drizzle's journal, and failing that the natural order, is the reading that a folder gets without any other.
    const usual = readings.find(({ tool, migrations }) => tool.name === "drizzle" || isNatural(migrations));
    if (!usual) throw scriptFailed(folder.place(""), undefined, doubt.replace(folder.root, "it"));
    warn(`${doubt}\nUntil then it is read as ${usual.tool.name}'s.`);
    return { ...usual, hint: doubt };
  }
  if (first.isCertain || first.tool === flyway || isNatural(first.migrations)) return first;
  if (suspects === fitting && first.migrations.every((file) => /^\d{1,5}(?![\d-])/.test(file))) {
    const doubt = `${folder.root} looks like ${first.tool.name}'s, which would not run it in the order of its numbers, as init does. Name the tool, or "none": ${naming(folder, first.tool.name)}`;
    warn(doubt);
    return { migrations: [], hint: doubt };
  }
  const hint = `The folder ran in ${first.tool.name}'s order, which is not that of its numbers. If it is not ${first.tool.name}'s: ${naming(folder, "none")}`;
  return { ...first, hint };
}

/** The tools whose markers the files at the top of a folder have. */
async function markersIn(folder: Folder): Promise<Tool[]> {
  const found = new Set<Tool | undefined>();
  for (const file of folder.sql) if (!file.includes("/")) found.add(markedBy(await folder.head(file)));
  return tools.filter((tool) => found.has(tool));
}

// Unless the tools are certain, what only one of them knows runs anyway. Then only the order can differ.
function differ(a: Recognition, b: Recognition): boolean {
  const common = (one: Recognition, other: Recognition): string =>
    one.migrations.filter((file) => one.isCertain || other.migrations.includes(file)).join("\n");
  return common(a, b) !== common(b, a);
}

function isNatural(files: readonly string[]): boolean {
  return files.every((file, index) => index === 0 || naturalOrder(files[index - 1] ?? "", file) <= 0);
}

// As a number, 20240601 is less than 20240101000000. Tools that go by the text take it for the later one.
function doubtAboutDates(folder: Folder): { hint?: string } {
  const dated = folder.sql.filter((file) => /^(19|20)\d{6}/.test(file) && posix.dirname(file) === ".");
  const numbers = dated.map((file) => numberOf(file) ?? "");
  const at = numbers.findIndex((number, index) => compareText(numbers[index - 1] ?? "", number) > 0);
  if (at < 0) return {};
  const hint = `in ${folder.root}, ${dated[at - 1]} runs before ${dated[at]}, as with sqlx. Supabase and Atlas would run them the other way round. Name the tool, or "none": ${naming(folder, "supabase")}`;
  warn(hint);
  return { hint };
}
