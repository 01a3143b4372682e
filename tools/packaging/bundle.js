// Makes the contents of the root package, `formulas`, from the built packages:
//
//   packages/<name>/   a package's files, with its imports of the others made relative, so that there is one core
//   entries/<path>.*   what `formulas/<path>` leads to; one pattern in the root's `exports` covers them all
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { entriesOf, filesIn, publishedPackages, SCOPE, typesOf } from "./packages.js";
import { specifiersIn } from "./specifiers.js";

/** @param {string} destination */
export function writeBundle(destination) {
  rmSync(destination, { recursive: true, force: true });
  const entries = publishedPackages().flatMap((pkg) => {
    const folder = join(destination, "packages", pkg.name);
    for (const name of [...pkg.manifest.files, "package.json"]) {
      cpSync(join(pkg.folder, name), join(folder, name), { recursive: true });
    }
    return entriesOf({ ...pkg, folder });
  });
  for (const file of filesIn(join(destination, "packages"), /\.[cm]?[jt]s$/)) relink(file, entries);
  for (const entry of entries) writeEntry(join(destination, "entries", entry.specifier.slice(SCOPE.length)), entry);
}

/**
 * @param {string} file
 * @param {import("./packages.js").Entry[]} entries
 */
function relink(file, entries) {
  let text = readFileSync(file, "utf8");
  if (!text.includes(SCOPE)) return;
  for (const { specifier, start, end } of specifiersIn(file, text).reverse()) {
    if (!specifier.startsWith(SCOPE)) continue;
    const target = entries.find((entry) => entry.specifier === specifier)?.[
      /\.c[jt]s$/.test(file) ? "require" : "import"
    ];
    if (!target) throw new Error(`${file} imports ${specifier}, which no package exports in that module format.`);
    text = text.slice(0, start) + pathBetween(file, target) + text.slice(end);
  }
  writeFileSync(file, text);
}

/**
 * @param {string} stem
 * @param {import("./packages.js").Entry} entry
 */
function writeEntry(stem, entry) {
  mkdirSync(dirname(stem), { recursive: true });
  const esm = reexports(stem, entry.import);
  writeFileSync(`${stem}.mjs`, esm);
  writeFileSync(typesOf(`${stem}.mjs`), esm);
  if (!entry.require) return;
  writeFileSync(`${stem}.cjs`, `module.exports = require("${pathBetween(stem, entry.require)}");\n`);
  writeFileSync(typesOf(`${stem}.cjs`), reexports(stem, entry.require, entry.import));
}

/**
 * A module that exports all that `target` does. `export *` leaves out a default export, such as Jest's environment.
 * @param {string} from
 * @param {string} target
 * @param {string} [esm] The same module as an ES module, if `target` is not one.
 */
function reexports(from, target, esm = target) {
  const hasDefault = /^export (default |\{[^}]*\bdefault\b)/m.test(readFileSync(esm, "utf8"));
  const lists = hasDefault ? ["*", "{ default }"] : ["*"];
  return lists.map((names) => `export ${names} from "${pathBetween(from, target)}";\n`).join("");
}

/**
 * @param {string} from
 * @param {string} to
 */
function pathBetween(from, to) {
  const path = relative(dirname(from), to).replaceAll(sep, "/");
  return path.startsWith("../") ? path : `./${path}`;
}
