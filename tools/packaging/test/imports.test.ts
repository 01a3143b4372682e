// The direction of imports. Biome refuses cycles.
import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join, relative, resolve, sep } from "node:path";
import { describe, expect, test } from "vitest";
import { root } from "../../commands/workspace.js";
import { entriesOf, filesIn, packagesIn, publishedPackages, SCOPE } from "../packages.js";
import { specifiersIn } from "../specifiers.js";

const packages = publishedPackages();
const publicEntries = packages.flatMap(entriesOf).map(({ specifier }) => specifier);
const formulas = packagesIn("formulas").map(({ manifest }) => manifest.name);

function importsOf({ folder }) {
  return filesIn(join(folder, "src"), /\.[cm]?ts$/).flatMap((file) =>
    specifiersIn(file, readFileSync(file, "utf8")).map(({ specifier }) => ({
      file,
      specifier,
      // The package that it names, unless it is a file or part of Node.
      target: specifier.startsWith(".") || isBuiltin(specifier) ? undefined : /^(@[^/]+\/)?[^/]*/.exec(specifier)[0],
    })),
  );
}

/** Which of our other packages a package may import. */
function allowedFor({ name, manifest }) {
  if (name === "core") return [];
  // The command loads the project's own copy of compose, and needs only its types.
  if (name === "cli") return [`${SCOPE}core`, `${SCOPE}compose`, `${SCOPE}runner`];
  // Each test runner's package is built on the one that they have in common.
  if (manifest.dependencies?.[`${SCOPE}runner`]) return [`${SCOPE}core`, `${SCOPE}runner`];
  // A formula may build on another, as embedded Postgres does.
  const builtOn = formulas.includes(manifest.name) ? formulas.filter((other) => manifest.dependencies?.[other]) : [];
  return [`${SCOPE}core`, ...builtOn];
}

describe.each(packages)("$name", (pkg) => {
  const imports = importsOf(pkg);
  const offending = (isWrong) => imports.filter(isWrong).map((it) => `${relative(root, it.file)}: ${it.specifier}`);

  test("imports only packages below it, and by their public entry points", () => {
    const leaves = ({ file, specifier }) => !resolve(dirname(file), specifier).startsWith(pkg.folder + sep);
    const isAllowed = ({ target, specifier }) => allowedFor(pkg).includes(target) && publicEntries.includes(specifier);
    expect(imports).not.toEqual([]);
    expect(offending((it) => it.specifier.startsWith(".") && leaves(it))).toEqual([]);
    expect(offending((it) => it.target?.startsWith(SCOPE) && !isAllowed(it))).toEqual([]);
  });

  test("imports dockerode nowhere but in core's engine/docker/", () => {
    const engine = join(root, "packages/core/src/engine/docker") + sep;
    const isClient = (target) => target === "dockerode" || target === "docker-modem";
    expect(offending(({ file, target }) => isClient(target) && !file.startsWith(engine))).toEqual([]);
  });
});
