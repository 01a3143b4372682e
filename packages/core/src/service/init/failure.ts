import { FormulaError } from "../../base/errors/formula-error.ts";
import { reasonOf, systemCode } from "../../base/errors/wrapping.ts";
import type { Script } from "./types.ts";

/** The error for a script that failed, with the line, if one is known, and the server's words. */
export function scriptFailed(
  script: Pick<Script, "name" | "path">,
  line: number | undefined,
  words: string,
  cause?: unknown,
): FormulaError<"INIT_FAILED"> {
  const place = line === undefined ? script.name : `${script.name}, line ${line}`;
  return new FormulaError("INIT_FAILED", `init failed in ${place}: ${words}`, {
    cause,
    ...(script.path !== undefined && { path: script.path }),
    ...(line !== undefined && { line }),
  });
}

const remedies: readonly (readonly [RegExp, string])[] = [
  [/\b(create|alter|insert|select|grant)\s/i, "A string is a path. Give SQL as { sql: … }."],
  [/[*?]/, "Patterns are not expanded: name the folder, or list the files."],
];

/** The error for a file or folder that could not be opened. */
export function unreadable(path: string, cause: unknown): FormulaError {
  if (!["ENOENT", "ENOTDIR", "ENAMETOOLONG"].includes(systemCode(cause) ?? "")) {
    return new FormulaError("INIT_FAILED", `init cannot read ${path}: ${reasonOf(cause)}`, { cause, path });
  }
  const remedy =
    remedies.find(([sign]) => sign.test(path))?.[1] ??
    "A relative path starts from the working directory at the time that the formula is made.";
  return new FormulaError("FILE_NOT_FOUND", `init needs ${path}, which does not exist.\n${remedy}`, { cause, path });
}
