// A user's project, with the built packages installed, for generated code to be checked and run in.
import { execFile } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, realpathSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { folder } from "../../testing/index.ts";
import { repository } from "./catalog.ts";

export function consumer(files) {
  const root = folder({ "package.json": '{ "type": "module" }', ...files });
  const ours = ["packages", "formulas"].flatMap((group) =>
    readdirSync(join(repository, group)).map((name) => [`@formulas/${name}`, join(group, name)]),
  );
  const others = [
    ["vitest", "node_modules/vitest"],
    ["typescript", "node_modules/typescript"],
    ["@types/node", "node_modules/@types/node"],
    ["tsx", "tools/builder/node_modules/tsx"],
  ];
  for (const [name, source] of [...ours, ...others].filter(([, source]) => existsSync(join(repository, source)))) {
    const link = join(root, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(join(repository, source)), link);
  }
  /** Runs Node in the project, and gives its output. */
  return async (...args) => {
    // Nothing here starts twice, so saving a warm start would be wasted.
    const env = { ...process.env, NO_COLOR: "1", FORMULAS_CACHE: "off" };
    const running = promisify(execFile)(process.execPath, args, { cwd: root, env });
    const { stdout } = await running.catch((error) => Promise.reject(new Error(`${error.stdout}${error.stderr}`)));
    return stdout;
  };
}
