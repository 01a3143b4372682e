import { accessSync, constants, existsSync, lstatSync, mkdirSync, statSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { debug } from "../debug.ts";
import { FormulaError } from "../errors/formula-error.ts";
import { reasonOf } from "../errors/wrapping.ts";
import { variable } from "../settings.ts";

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

/** The path that `stateFolder` would give, for those who only look: nothing is made. */
export function statePath(...names: string[]): string {
  const folder = join(preferredHome(), ...names);
  return canBeWritten(folder) || !isPrivate(spareFolder()) ? folder : join(spareFolder(), ...names);
}

function canBeWritten(folder: string): boolean {
  if (!existsSync(folder)) return folder !== dirname(folder) && canBeWritten(dirname(folder));
  try {
    accessSync(folder, constants.W_OK);
    return statSync(folder).isDirectory();
  } catch {
    return false;
  }
}

function writable(folder: string): string {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  accessSync(folder, constants.W_OK);
  return folder;
}

function spareFolder(): string {
  return join(tmpdir(), `formulas-${process.getuid?.() ?? "state"}`);
}

function spareHome(): string {
  const folder = writable(spareFolder());
  if (!isPrivate(folder)) throw new Error(`${folder} is not private to this user`);
  return folder;
}

// The state holds orders for the guard, so a folder that another user has planted must not be trusted.
function isPrivate(folder: string): boolean {
  if (!existsSync(folder)) return false;
  const uid = process.getuid?.();
  const stats = lstatSync(folder);
  return uid === undefined || (stats.uid === uid && stats.isDirectory() && !(stats.mode & 0o022));
}
