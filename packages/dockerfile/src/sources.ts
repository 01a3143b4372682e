import { readFile, stat } from "node:fs/promises";
import { join, resolve } from "node:path";
import { FormulaError } from "@formulas/core";
import { concealLines, type Settings } from "./options.ts";

/** A larger secret file is not read for masking. BuildKit takes none that is much larger. */
const SECRET_LIMIT = 1024 * 1024;

/** Checks that all files of a build are there. Gives the Dockerfile's path, or `undefined` for an inline one. */
export async function checkSources({
  context,
  file,
  content,
  secrets = {},
  cwd,
}: Settings): Promise<string | undefined> {
  const found = await stat(context).catch(() => undefined);
  if (!found?.isDirectory()) {
    const problem = found ? "is not a folder. Name the Dockerfile with `file`." : "does not exist.";
    throw notFound(context, `The build context ${context} ${problem}`);
  }
  for (const [id, secret] of Object.entries(secrets)) {
    if (typeof secret === "string") continue;
    const size = await sizeOf(secret.file);
    if (size === undefined)
      throw notFound(secret.file, `The secret "${id}" needs the file ${secret.file}, which is missing.`);
    if (size < SECRET_LIMIT) concealLines(await readFile(secret.file, "utf8"));
  }
  if (content) return undefined;
  const places = file ? [resolve(context, file), resolve(cwd, file)] : [join(context, "Dockerfile")];
  for (const place of file ? places : [...places, join(context, "dockerfile")]) {
    if ((await sizeOf(place)) !== undefined) return place;
  }
  const remedy = "Name it with `file`, or give its text as `content`.";
  throw notFound(places[0], `There is no Dockerfile at ${[...new Set(places)].join(" or ")}.\n${remedy}`);
}

async function sizeOf(path: string): Promise<number | undefined> {
  const found = await stat(path).catch(() => undefined);
  return found?.isFile() ? found.size : undefined;
}

function notFound(path: string | undefined, message: string): FormulaError {
  return new FormulaError("FILE_NOT_FOUND", message, { path });
}
