// Bun, for the tests that run under it. The examples' package installs its binary.
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** The folder of Bun's binary, from the package for this platform, if that is installed. */
export function bunFolder() {
  const name = `@oven/bun-${process.platform}-${process.arch === "arm64" ? "aarch64" : process.arch}`;
  try {
    const { resolve } = createRequire(join(import.meta.dirname, "../examples/package.json"));
    return join(dirname(resolve(`${name}/package.json`)), "bin");
  } catch {
    return undefined;
  }
}

/** Why tests that need Bun cannot run, if they cannot. */
export const noBun = bunFolder() ? undefined : `no Bun binary is installed for ${process.platform} ${process.arch}`;

/** Variables that keep Bun from reporting to its makers, and from writing to the home folder. */
export const quietBun = { DO_NOT_TRACK: "1", BUN_RUNTIME_TRANSPILER_CACHE_PATH: "0" };
