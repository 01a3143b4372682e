// Finds the published packages. It imports nothing but Node, as it also runs before any install.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../commands/workspace.js";

/**
 * @typedef {string | { [condition: string]: Target }} Target
 * @typedef {Record<string, string>} Ranges
 * @typedef {{ name: string, version: string, files: string[], exports: Record<string, Target>, dependencies?: Ranges,
 *   optionalDependencies?: Ranges, peerDependencies?: Ranges, devDependencies?: Ranges }} Manifest
 * @typedef {{ name: string, folder: string, manifest: Manifest }} Package `name` has no scope: "core".
 * @typedef {{ specifier: string, import: string, require: string | undefined }} Entry The files are absolute paths.
 */

export const SCOPE = "@formulas/";

/**
 * @param {string} folder
 * @returns {Manifest}
 */
export function readManifest(folder) {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

/**
 * The packages in these folders of the workspace.
 * @param {string[]} parents
 * @returns {Package[]}
 */
export function packagesIn(...parents) {
  return parents.flatMap((parent) =>
    readdirSync(join(root, parent))
      .sort()
      .map((name) => ({ name, folder: join(root, parent, name) }))
      .filter(({ folder }) => existsSync(join(folder, "package.json")))
      .map((found) => ({ ...found, manifest: readManifest(found.folder) })),
  );
}

export function publishedPackages() {
  return packagesIn("packages", "formulas");
}

/**
 * The modules that a package exports. One that is ESM only has no `require`.
 * @param {Package} pkg
 * @returns {Entry[]}
 */
export function entriesOf({ folder, manifest }) {
  return Object.entries(manifest.exports)
    .filter(([path]) => path !== "./package.json")
    .map(([path, target]) => {
      const conditions = typeof target === "string" ? {} : target;
      return {
        specifier: manifest.name + path.slice(1),
        import: join(folder, fileOf(conditions.import ?? target)),
        require: conditions.require && join(folder, fileOf(conditions.require)),
      };
    });
}

/**
 * @param {Target} target
 * @returns {string}
 */
function fileOf(target) {
  return typeof target === "string" ? target : fileOf(target.default ?? "");
}

/**
 * The declarations beside a built module.
 * @param {string} file
 */
export function typesOf(file) {
  return file.replace(/\.([cm])js$/, ".d.$1ts");
}

/**
 * The files below a folder whose names match, as absolute paths.
 * @param {string} folder
 * @param {RegExp} pattern
 */
export function filesIn(folder, pattern) {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => pattern.test(name))
    .sort()
    .map((name) => join(folder, name));
}
