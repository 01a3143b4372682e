// `node tools/packaging/prepare.js <scratch folder>` packs the built packages and installs them as users would, for the
// tests to look at. It is apart from them because it needs the network, which the sandbox lacks.
import { mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { npm, root } from "../commands/workspace.js";
import { publishedPackages, readManifest } from "./packages.js";
import { runQuietly } from "./quiet-run.js";
import { packAll, tarballOf } from "./tarballs.js";

if (!process.argv[2]) throw new Error("Name a scratch folder outside the checkout.");
const scratch = resolve(process.argv[2], "packaging");

const env = {
  ...process.env,
  // `npm test` passes on the checkout's .npmrc, which is not a user's.
  npm_config_ignore_scripts: undefined,
  // An install from git builds the workspace again. This lets it take the results of the build just made.
  TURBO_CACHE_DIR: process.env.TURBO_CACHE_DIR ?? join(root, ".turbo/cache"),
};

/**
 * Makes a new project, and runs `npm install` in it.
 * @param {string} name
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} [variables]
 */
function installIn(name, args, variables) {
  const cwd = join(scratch, name);
  mkdirSync(cwd, { recursive: true });
  writeFileSync(join(cwd, "package.json"), JSON.stringify({ name: "consumer", private: true }));
  return runQuietly(npm("install", "--prefer-offline", "--no-audit", "--no-fund", ...args), {
    cwd,
    env: { ...env, ...variables },
  });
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

// npm clones the checkout, so this install sees only what is committed. The runners are optional peers, which users add.
function installFromGit() {
  const vitest = `vitest@${readManifest(root).devDependencies?.vitest}`;
  const playwright = `@playwright/test@${readManifest(join(root, "packages/playwright")).devDependencies?.["@playwright/test"]}`;
  // With no compiler, ssh2 goes without its optional add-ons. They are slow to build, and the size test has them.
  return installIn("git", [`git+${pathToFileURL(resolve(root))}`, vitest, playwright], { CC: "false", CXX: "false" });
}

const outcomes = await Promise.all([installFromGit(), installFromTarballs()]);
process.exitCode = outcomes.every(Boolean) ? 0 : 1;
