import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { type Formula, stack } from "@formulas/core";
import { formulaFacts, reasonOf } from "@formulas/core/toolkit";
import { Failure } from "../failure.ts";
import { loader } from "./packages.ts";
import { isFile } from "./paths.ts";

const NAMES = ["ts", "js", "mts", "mjs", "cts", "cjs"].map((extension) => `formulas.config.${extension}`);
const EXAMPLE = "For example: export default { db: postgres(), cache: redis() };";

const isFormula = (value: unknown): value is Formula<object> => formulaFacts(value) !== undefined;

/** The configuration in the working directory. Folders above are not searched, as its paths are relative to this one. */
export function findConfig(): string | undefined {
  const [found, other] = NAMES.filter(isFile);
  if (other) throw new Failure(`There are both ${found} and ${other}. Remove one, or choose with --config.`);
  return found;
}

/** What a configuration exports, as one formula: its default export, or else its named ones. */
export async function loadConfig(file: string): Promise<Formula<object>> {
  const bytes = readFileSync(file);
  // Read as UTF-8, another encoding would silently change the text in it.
  if (!isUtf8(bytes) || bytes.includes(0)) throw new Failure(`${file} is not UTF-8 text. Save it as UTF-8.`);
  const exports = await loader.import<Record<string, unknown>>(resolve(file)).catch((error) => {
    throw new Failure(`Could not load ${file}: ${reasonOf(error)}${placeIn(resolve(file), error)}`);
  });
  const named = Object.entries(exports ?? {}).filter(([, value]) => isFormula(value));
  const given = isFormula(exports) ? exports : (exports?.default ?? Object.fromEntries(named));
  if (isFormula(given)) return given;

  const members = typeof given === "object" && !Array.isArray(given) ? Object.entries(given) : [];
  if (members.length === 0) throw new Failure(`${file} must export a formula, or an object of formulas.\n${EXAMPLE}`);
  const [stray] = members.find(([, value]) => !isFormula(value)) ?? [];
  if (stray) throw new Failure(`"${stray}" in ${file} is not a formula. Are its parentheses missing?\n${EXAMPLE}`);
  return stack(Object.fromEntries(members) as Record<string, Formula<object>>);
}

function placeIn(path: string, error: Partial<Error> | undefined): string {
  const line = /^:(\d+):\d+/.exec(error?.stack?.split(path)[1] ?? "")?.[1];
  return line && !error?.message?.includes(path) ? ` (line ${line})` : "";
}
