import { accessSync, constants, lstatSync, mkdirSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { debug } from "../debug.ts";
import { FormulaError } from "../errors/formula-error.ts";
import { reasonOf } from "../errors/wrapping.ts";
import { variable } from "./settings.ts";

/** The folder that is meant to hold this user's state. */
export function preferredHome(): string {
  const cache = variable("XDG_CACHE_HOME") ?? variable("LOCALAPPDATA") ?? join(homedir(), ".cache");
  return resolve(variable("FORMULAS_HOME") ?? join(cache, "formulas"));
}

/** A folder of this user's state, made if it is missing. Falls back to the temporary folder if it cannot be written. */
export function stateFolder(...names: string[]): string {
  const home = preferredHome();
  try {
    return writable(join(home, ...names));
  } catch (error) {
    debug(`cannot write to ${home} (${reasonOf(error)}); using the temporary folder`);
    try {
      return writable(join(spareHome(), ...names));
    } catch (cause) {
      const message = `Cannot keep state in ${home} (${reasonOf(error)}), nor in the temporary folder (${reasonOf(cause)}).`;
      throw new FormulaError("START_FAILED", `${message}\nSet FORMULAS_HOME to a folder that you can write.`, {
        cause,
      });
    }
  }
}

function writable(folder: string): string {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  accessSync(folder, constants.W_OK);
  return folder;
}

// The state holds orders for the guard, so a folder that another user has planted must not be trusted.
function spareHome(): string {
  const uid = process.getuid?.();
  const folder = writable(join(tmpdir(), `formulas-${uid ?? "state"}`));
  const stats = lstatSync(folder);
  if (uid !== undefined && (stats.uid !== uid || !stats.isDirectory() || stats.mode & 0o022)) {
    throw new Error(`${folder} is not private to this user`);
  }
  return folder;
}
