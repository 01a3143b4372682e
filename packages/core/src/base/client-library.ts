import { FormulaError } from "./errors/formula-error.ts";
import { systemCode } from "./errors/wrapping.ts";

/** Loads a client library that users install themselves. If it is missing, the error has the line that installs it. */
export async function loadClient<Library>(name: string, load: () => Promise<Library>): Promise<Library> {
  try {
    return await load();
  } catch (cause) {
    const isMissing = /MODULE_NOT_FOUND$/.test(systemCode(cause) ?? "") && String(cause).includes(`'${name}'`);
    if (!isMissing) throw cause;
    const message = `connect() needs ${name}, which is not installed.\nInstall it: npm install --save-dev ${name}`;
    throw new FormulaError("CONNECT_FAILED", message, { cause });
  }
}
