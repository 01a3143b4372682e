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
  const esm = `export * from "${pathBetween(stem, entry.import)}";\n`;
  writeFileSync(`${stem}.mjs`, esm);
  writeFileSync(typesOf(`${stem}.mjs`), esm);
  if (!entry.require) return;
  const path = pathBetween(stem, entry.require);
  writeFileSync(`${stem}.cjs`, `module.exports = require("${path}");\n`);
  writeFileSync(typesOf(`${stem}.cjs`), `export * from "${path}";\n`);
}

/**
 * @param {string} from
 * @param {string} to
 */
function pathBetween(from, to) {
  const path = relative(dirname(from), to).replaceAll(sep, "/");
  return path.startsWith("../") ? path : `./${path}`;
}
