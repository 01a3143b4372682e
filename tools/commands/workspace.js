// Installs and builds the workspace on a machine that has only Node and npm.
import { spawn } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The checkout. */
export const root = fileURLToPath(new URL("../..", import.meta.url));

const quiet = { TURBO_TELEMETRY_DISABLED: "1" };

/**
 * Runs a program in the checkout, and tells whether it succeeded.
 * @param {readonly string[]} argv
 * @param {import("node:child_process").SpawnOptions} [options]
 * @returns {Promise<boolean>}
 */
export function run([program = "", ...args], options = {}) {
  return new Promise((resolve) => {
    spawn(program, args, { cwd: root, stdio: "inherit", ...options, env: { ...process.env, ...quiet, ...options.env } })
      .on("error", () => resolve(false))
      .on("close", (code) => resolve(code === 0));
  });
}

/**
 * The command for the pinned pnpm: the workspace's own copy, or one that npm fetches.
 * @param {string[]} args
 */
export function pnpm(...args) {
  const local = join(root, "node_modules/pnpm/bin/pnpm.cjs");
  if (existsSync(local)) return [process.execPath, local, ...args];
  const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  return npm("exec", "--yes", "--", packageManager, ...args);
}

/**
 * The command for npm. Its script is used where known, as Windows runs `npm.cmd` only through a shell.
 * @param {string[]} args
 */
export function npm(...args) {
  const cli = process.env.npm_execpath;
  return cli?.endsWith("npm-cli.js") ? [process.execPath, cli, ...args] : ["npm", ...args];
}

/** @param {string} text */
export function heading(text) {
  console.log(`\n== ${text}`);
}

/**
 * Installs the workspace, or only what one package needs.
 * @param {string} [only]
 */
export function install(only) {
  heading("Installing");
  const filters = only ? ["--filter", "{.}", "--filter", `${only}...`] : [];
  return run(
    pnpm(
      "install",
      "--frozen-lockfile",
      "--reporter=append-only",
      "--loglevel=warn",
      "--config.confirmModulesPurge=false",
      ...filters,
    ),
  );
}

/**
 * Runs a task of turbo.json, showing the output of failures only.
 * @param {string} task
 * @param {string[]} filters
 */
export function turbo(task, ...filters) {
  const flags = ["--output-logs=errors-only", "--concurrency=100%", ...filters.map((filter) => `--filter=${filter}`)];
  // Not `pnpm exec`: it puts a relative folder on PATH, from which turbo cannot start pnpm inside a package.
  const env = { PATH: [join(root, "node_modules/.bin"), process.env.PATH].join(delimiter) };
  return run([process.execPath, join(root, "node_modules/turbo/bin/turbo"), "run", task, ...flags], { env });
}

/**
 * Builds the published packages, or only what one package needs.
 * @param {string} [only]
 */
export function build(only) {
  heading("Building");
  return only ? turbo("build", `${only}^...`) : turbo("build", "./packages/*", "./formulas/*");
}

/** Builds the Builder's page. It reads the built formulas by path, which turbo cannot see. */
export function buildBuilder() {
  return run(pnpm("--silent", "--dir", "tools/builder", "build"));
}

/**
 * Makes the installs that the packaging tests look at. They cannot, as the sandbox has no network.
 * @param {string} scratch
 */
export function installAsUsers(scratch) {
  return run([process.execPath, "tools/packaging/prepare.js", scratch]);
}
