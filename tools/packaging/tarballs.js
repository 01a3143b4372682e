import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pnpm } from "../commands/workspace.js";
import { runQuietly } from "./quiet-run.js";

/** pnpm's flags that select the published packages. */
export const PUBLISHED = ["--filter=./packages/*", "--filter=./formulas/*"];

/**
 * Packs the built packages, in place of any earlier tarballs of ours. pnpm turns `workspace:` ranges into versions and
 * adds the root's licence, as it does when it publishes.
 * @param {string} destination
 */
export function packAll(destination) {
  mkdirSync(destination, { recursive: true });
  for (const name of readdirSync(destination)) if (/^formulas-.*\.tgz$/.test(name)) rmSync(join(destination, name));
  return runQuietly(pnpm(...PUBLISHED, "--recursive", "pack", "--pack-destination", destination));
}

/**
 * @param {string} destination
 * @param {import("./packages.js").Package} pkg
 */
export function tarballOf(destination, { name, manifest }) {
  return join(destination, `formulas-${name}-${manifest.version}.tgz`);
}
