// `node tools/packaging/prepare.js <scratch folder>` packs the built packages and installs them as users would, for the
// tests to look at. It is apart from them because it needs the network, which the sandbox lacks.
import { mkdirSync, writeFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { npm, root } from "../commands/workspace.js";
import { publishedPackages, readManifest } from "./packages.js";
import { runQuietly } from "./quiet-run.js";
import { installArguments } from "./readme.js";
import { packAll, tarballOf } from "./tarballs.js";

if (!process.argv[2]) throw new Error("Name a scratch folder outside the checkout.");
const scratch = resolve(process.argv[2], "packaging");

const env = {
  ...process.env,
  // `npm test` passes on the checkout's .npmrc, which is not a user's.
  npm_config_ignore_scripts: undefined,
  npm_config_prefer_offline: "true",
  npm_config_audit: "false",
  npm_config_fund: "false",
  // An install from git builds the workspace again. This lets it take the results of the build just made.
  TURBO_CACHE_DIR: process.env.TURBO_CACHE_DIR ?? join(root, ".turbo/cache"),
};

/**
 * Runs an install in a project, which is made if it is new.
 * @param {string} name
 * @param {string[]} command
 * @param {NodeJS.ProcessEnv} [variables]
 */
function runIn(name, command, variables) {
  const cwd = join(scratch, name);
  if (mkdirSync(cwd, { recursive: true }))
    writeFileSync(join(cwd, "package.json"), JSON.stringify({ name: "consumer", private: true }));
  return runQuietly(command, { cwd, env: { ...env, ...variables } });
}

/**
 * @param {string} name
 * @param {string[]} args
 */
function installIn(name, args) {
  return runIn(name, npm("install", ...args));
}

async function installFromTarballs() {
  const folder = join(scratch, "tarballs");
  if (!(await packAll(folder))) return false;
  const all = publishedPackages();
  const smallest = all.filter(({ name }) => name === "core" || name === "postgres");
  return (
    (await installIn(
      "core-and-postgres",
      smallest.map((pkg) => tarballOf(folder, pkg)),
    )) && (await installIn("all-tarballs", ["--ignore-scripts", ...all.map((pkg) => tarballOf(folder, pkg))]))
  );
}

// With no compiler, ssh2 goes without its optional add-ons. They are slow to build, and the size test has them.
const noCompiler = { CC: "false", CXX: "false" };

// npm clones the checkout, so this install sees only what is committed. Playwright is an optional peer, which users add.
async function installFromGit() {
  const playwright = `@playwright/test@${readManifest(join(root, "packages/playwright")).devDependencies?.["@playwright/test"]}`;
  return (
    (await runIn("git", npm(...installArguments()), noCompiler)) && installIn("git", ["--allow-git=root", playwright])
  );
}

// It needs a newer Node than we do.
async function installWithNpm12() {
  if (!(await installIn("npm-12", ["npm@12", `node-linux-${process.arch}@24`]))) return false;
  const modules = join(scratch, "npm-12/node_modules");
  const PATH = [join(modules, ".bin"), process.env.PATH].join(delimiter);
  return runIn("git-npm-12", [join(modules, ".bin/npm"), ...installArguments()], { ...noCompiler, PATH });
}

const installs = [
  installFromGit(),
  installFromTarballs(),
  process.env.FORMULAS_TEST_NPM_12 ? installWithNpm12() : true,
];
process.exitCode = (await Promise.all(installs)).every(Boolean) ? 0 : 1;
