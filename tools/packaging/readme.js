// The README's first screen, for the tests that follow it word for word.
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "../commands/workspace.js";

const CHECKOUT = "file:///path/to/this/checkout";

/** The arguments of `npm` in the README's install line, with this checkout's address in its place. */
export function installArguments() {
  const line = /^npm (install .*)$/m.exec(readFileSync(join(root, "README.md"), "utf8"))?.[1];
  if (!line?.includes(CHECKOUT)) throw new Error(`The README's first \`npm install\` must name ${CHECKOUT}.`);
  return line.split(" ").map((word) => word.replace(CHECKOUT, () => pathToFileURL(resolve(root)).href));
}
