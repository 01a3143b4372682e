// A user's project in a temporary folder, and the `formulas` command run in it.
import { spawn } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, realpathSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { onTestFinished } from "vitest";
import { folder } from "../../../tools/testing/index.ts";

export const bin = join(import.meta.dirname, "../bin/formulas.js");

/** A folder with these files, in which only core and these packages are installed. */
export function project(files = {}, packages = []) {
  const root = folder({ "package.json": '{ "type": "module" }', ...files });
  mkdirSync(join(root, "node_modules/@formulas"), { recursive: true });
  for (const name of ["core", ...packages]) {
    const path = `node_modules/@formulas/${name}`;
    symlinkSync(realpathSync(join(import.meta.dirname, "..", path)), join(root, path));
  }
  return root;
}

/** Starts a program in a project, with no terminal. It is killed when the test ends. */
export function launchProgram([program, ...args], cwd, env = {}) {
  const { NODE_PATH: _path, DATABASE_URL: _database, REDIS_URL: _redis, ...inherited } = process.env;
  const child = spawn(program, args, { cwd, env: { ...inherited, ...env } });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
    });
  }
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const ended = new Promise((resolve) => child.on("close", (code) => resolve({ code, pid: child.pid, ...output })));
  onTestFinished(() => void child.kill("SIGKILL"));
  return {
    child,
    ended,
    async line() {
      const next = await lines.next();
      if (next.done) throw new Error(`It ended before its next line:\n${(await ended).stderr}`);
      return next.value;
    },
  };
}

export const launch = (args, cwd, env) => launchProgram([process.execPath, bin, ...args], cwd, env);
export const formulas = (args, cwd, env) => launch(args, cwd, env).ended;

/** The arguments that have `formulas run` run a script. */
export const script = (source) => ["--", process.execPath, "--eval", source];
export const printEnv = script("console.log(JSON.stringify(process.env))");

/** A configuration that needs no engine. It gives `env`, and notes its start and stop in the file `journal`. */
export function localConfig(env = {}, lastStep = "") {
  const source = `
    import { appendFileSync } from "node:fs";
    import { defineFormula } from "@formulas/core";
    export default defineFormula({ name: "local", async acquire(scope) {
      appendFileSync("journal", "start ");
      scope.defer(() => appendFileSync("journal", "stop"));
      ${lastStep};
      return { env: ${JSON.stringify(env)} };
    } });`;
  return { "formulas.config.js": source };
}

export function journal(root) {
  return existsSync(join(root, "journal")) ? readFileSync(join(root, "journal"), "utf8") : "";
}
