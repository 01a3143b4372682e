import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../../commands/workspace.js";
import { filesIn, publishedPackages, readManifest, SCOPE } from "../packages.js";
import { rootDependencies } from "../root-dependencies.js";
import { specifiersIn } from "../specifiers.js";

const packages = publishedPackages();

test("the root package has the dependencies of all the packages", () => {
  const manifest = readManifest(root);
  for (const [field, wanted] of Object.entries(rootDependencies())) {
    expect(manifest[field], `Run \`node tools/packaging/root-dependencies.js\` to mend "${field}"`).toEqual(wanted);
  }
});

test("the root package names nothing that only pnpm can read", () => {
  expect(JSON.stringify(readManifest(root))).not.toMatch(/"(workspace|catalog):/);
});

test.each(packages)("$name has what npm shows, and shares the user's copy of core", ({ name, manifest }) => {
  expect(manifest).toMatchObject({
    name: SCOPE + name,
    version: expect.stringMatching(/^\d+\.\d+\.\d+/),
    description: expect.stringMatching(/\w/),
    license: readManifest(root).license,
    engines: { node: expect.stringMatching(/^>=/) },
    files: expect.arrayContaining(["dist"]),
  });
  expect(manifest.private).toBeUndefined();
  expect(manifest.dependencies?.[`${SCOPE}core`]).toBeUndefined();
  if (name !== "core") expect(manifest.peerDependencies[`${SCOPE}core`]).toBe("workspace:^");
});

// npm's flat node_modules would hide a missing one from the tests that install the packages.
test.each(packages)("$name declares each package that its built files import", ({ folder, manifest }) => {
  const declared = Object.keys({
    ...manifest.dependencies,
    ...manifest.optionalDependencies,
    ...manifest.peerDependencies,
  });
  const undeclared = filesIn(join(folder, "dist"), /\.m[jt]s$/)
    .flatMap((file) => specifiersIn(file, readFileSync(file, "utf8")))
    .map(({ specifier }) => specifier)
    .filter((specifier) => !specifier.startsWith(".") && !isBuiltin(specifier) && specifier !== "bun:test")
    .filter((specifier) => !declared.some((name) => specifier === name || specifier.startsWith(`${name}/`)));
  expect(undeclared).toEqual([]);
});
