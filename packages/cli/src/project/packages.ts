// The command brings no formula with it. It uses those of the project in the working directory.
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { resolveFrom } from "@formulas/runner/host";
import { Failure } from "../failure.ts";
import { foldersUpward } from "./paths.ts";

/** The exports of `@formulas/<name>`, or `undefined` if the project does not have it. */
export async function findPackage<Exports = Record<string, unknown>>(name: string): Promise<Exports | undefined> {
  // An install from git gives one package, with each of ours as a sub-path.
  const url = [`@formulas/${name}`, `formulas/${name}`]
    .map((id) => resolveFrom(resolve("formulas.config.js"), id))
    .find(Boolean);
  return url ? import(url) : undefined;
}

const installers = {
  "pnpm-lock.yaml": "pnpm add -D",
  "yarn.lock": "yarn add -D",
  "bun.lock": "bun add -d",
  "package-lock.json": "npm install -D",
};

/** The failure for a package that `needer` needs and the project lacks. */
export function packageMissing(name: string, needer: string, otherwise = ""): Failure {
  const [installer = "npm install -D"] = foldersUpward().flatMap((folder) =>
    Object.entries(installers).flatMap(([lockfile, command]) => (existsSync(join(folder, lockfile)) ? [command] : [])),
  );
  const problem = `${needer} needs @formulas/${name}, which is not installed in ${process.cwd()}.`;
  return new Failure(`${problem}\nInstall it: ${installer} @formulas/${name}${otherwise && `\n${otherwise}`}`);
}
