import { stack } from "@formulas/core";
import { findConfig, loadConfig } from "@formulas/runner/host";
import type { Invocation } from "../arguments.ts";
import { Failure } from "../failure.ts";
import { findComposeFile, selectComposeFile } from "./compose-file.ts";
import { isFile } from "./paths.ts";
import { type Selection, selectFormula } from "./selection.ts";
import { namedFormulas } from "./services.ts";

/** The named formulas, else the configuration, else the compose file, else nothing. */
export async function findSelection({ formulas, options }: Invocation): Promise<Selection | undefined> {
  if (formulas.length > 0) return selectFormula(formulas.join(", "), stack(await namedFormulas(formulas)));
  const file = options.config ?? findConfig();
  if (!file) {
    const composeFile = findComposeFile();
    return composeFile ? selectComposeFile(composeFile) : undefined;
  }
  if (!isFile(file)) throw new Failure(`${file} does not exist, or is not a file.`);
  return /\.ya?ml$/i.test(file) ? selectComposeFile(file, file) : selectFormula(file, await loadConfig(file));
}

/** As `findSelection`, for a command that needs one. */
export async function select(invocation: Invocation): Promise<Selection> {
  const selection = await findSelection(invocation);
  if (selection) return selection;
  const problem = `There is no formulas.config.ts or .js in ${process.cwd()}, and no compose file there or above.`;
  throw new Failure(
    `${problem}\nWrite one, or name the services, as in \`formulas ${invocation.name} postgres redis\`.`,
  );
}
