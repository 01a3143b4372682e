import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { type Formula, FormulaError, stack } from "@formulas/core";
import { debug, formulaFacts, reasonOf } from "@formulas/core/toolkit";
import { createJiti, type Jiti, type JitiOptions } from "jiti";
import { configsIn, isFile, twoConfigs } from "../config-files.ts";

const EXAMPLE = "For example: export default { db: postgres(), cache: redis() };";

const isFormula = (value: unknown): value is Formula<object> => formulaFacts(value) !== undefined;

/** Resolves as the file at `path` does, and loads TypeScript on any Node. A file may hold secrets, so none is cached. */
function loaderAt(path: string, options?: JitiOptions): Jiti {
  return createJiti(path, { fsCache: false, interopDefault: false, ...options });
}

/** A configuration may import the app's modules, such as a seed script, and those use the `paths` of its tsconfig.json. */
function loaderWithAliases(path: string): Jiti {
  try {
    return loaderAt(path, { tsconfigPaths: dirname(path) });
  } catch (error) {
    // Most configurations need nothing from that file, so a fault in it must not stop them.
    debug(`the paths of tsconfig.json are not used: ${reasonOf(error)}`);
    return loaderAt(path);
  }
}

/** The URL of the module that an import in the file at `path` leads to, if it leads to one. */
export function resolveFrom(path: string, specifier: string): string | undefined {
  return loaderAt(path).esmResolve(specifier, { try: true });
}

/** The name of the configuration in a folder, by default the working directory, if it has one. */
export function findConfig(folder = "."): string | undefined {
  const [found, other] = configsIn(folder);
  if (found && other) {
    throw new FormulaError("INVALID_OPTION", `${twoConfigs(found, other)} Remove one, or choose with --config.`);
  }
  return found;
}

/** What a configuration exports, as one formula: its default export, or else its named ones. */
export async function loadConfig(file: string): Promise<Formula<object>> {
  const path = resolve(file);
  const wrong = (message: string): FormulaError => new FormulaError("INVALID_OPTION", message, { path });
  if (!isFile(path)) throw new FormulaError("FILE_NOT_FOUND", `${file} does not exist, or is not a file.`, { path });
  const bytes = readFileSync(path);
  // Read as UTF-8, another encoding would silently change the text in it.
  if (!isUtf8(bytes) || bytes.includes(0)) throw wrong(`${file} is not UTF-8 text. Save it as UTF-8.`);
  const exports = await loaderWithAliases(path)
    .import<Record<string, unknown>>(path)
    .catch((error) => {
      throw wrong(`Could not load ${file}: ${reasonOf(error)}${placeIn(path, error)}`);
    });
  const named = Object.entries(exports ?? {}).filter(([, value]) => isFormula(value));
  const given = isFormula(exports) ? exports : (exports?.default ?? Object.fromEntries(named));
  if (isFormula(given)) return given;

  const members = typeof given === "object" && !Array.isArray(given) ? Object.entries(given) : [];
  if (members.length === 0) throw wrong(`${file} must export a formula, or an object of formulas.\n${EXAMPLE}`);
  const [stray] = members.find(([, value]) => !isFormula(value)) ?? [];
  if (stray) throw wrong(`"${stray}" in ${file} is not a formula. Are its parentheses missing?\n${EXAMPLE}`);
  return stack(Object.fromEntries(members) as Record<string, Formula<object>>);
}

function placeIn(path: string, error: Partial<Error> | undefined): string {
  const line = /^:(\d+):\d+/.exec(error?.stack?.split(path)[1] ?? "")?.[1];
  return line && !error?.message?.includes(path) ? ` (line ${line})` : "";
}
