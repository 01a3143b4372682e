// Builds the root package. npm runs this in its own clone during `npm install git+…`, and then packs bundle/.
// The workspace's own install does not run it: see .npmrc.
import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { PUBLISHED } from "../packaging/tarballs.js";
import { build, pnpm, root, run } from "./workspace.js";

// npm has filled node_modules without the lockfile, and without linking the packages to each other.
const modules = join(root, "node_modules");
if (!existsSync(join(modules, ".modules.yaml"))) rmSync(modules, { recursive: true, force: true });

const flags = ["--frozen-lockfile", "--prod=false", "--ignore-scripts", "--config.confirmModulesPurge=false"];
if ((await run(pnpm("install", ...flags, "--filter={.}", ...PUBLISHED))) && (await build())) {
  const { writeBundle } = await import("../packaging/bundle.js");
  writeBundle(join(root, "bundle"));
} else {
  process.exitCode = 1;
}
