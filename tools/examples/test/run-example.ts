import { spawn } from "node:child_process";
import { readFileSync, realpathSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";
import { bunFolder, quietBun } from "../../testing/bun.ts";
import { folder } from "../../testing/index.ts";

export const examples = realpathSync(join(import.meta.dirname, "../../../examples"));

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
