import { spawn } from "node:child_process";
import { readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, dirname, join } from "node:path";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";
import { folder } from "../../testing/index.ts";

export const examples = realpathSync(join(import.meta.dirname, "../../../examples"));

/** The folder of Bun's binary, from the package for this platform, if that is installed. */
export function bunFolder() {
  const name = `@oven/bun-${process.platform}-${process.arch === "arm64" ? "aarch64" : process.arch}`;
  try {
    return join(dirname(createRequire(import.meta.url).resolve(`${name}/package.json`)), "bin");
  } catch {
    return undefined;
  }
}

export const noBun = !bunFolder() && `no Bun binary is installed for ${process.platform} ${process.arch}`;
export const quietBun = { DO_NOT_TRACK: "1", BUN_RUNTIME_TRANSPILER_CACHE_PATH: "0" };

/** Runs one of an example's scripts as `npm run` would. */
export async function runExample(name, { script = "test", args = [], env = {} } = {}) {
  const cwd = join(examples, name);
  const [command, ...own] = JSON.parse(readFileSync(join(cwd, "package.json"), "utf8")).scripts[script].split(" ");
  const path = [join(cwd, "node_modules/.bin"), bunFolder(), dirname(process.execPath), process.env.PATH];
  const inherited = Object.entries(process.env).filter(([variable]) => !/^(VITEST|FORCE_COLOR)/.test(variable));
  const settings = { NO_COLOR: "1", ...quietBun, TMPDIR: folder() };
  const child = spawn(command, [...own, ...args], {
    cwd,
    env: { ...Object.fromEntries(inherited), ...settings, PATH: path.filter(Boolean).join(delimiter), ...env },
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  const ended = new Promise((resolve, reject) => child.on("close", resolve).on("error", reject));
  const [code, ...streams] = await Promise.all([ended, text(child.stdout), text(child.stderr)]);
  return { code, output: streams.join("") };
}
