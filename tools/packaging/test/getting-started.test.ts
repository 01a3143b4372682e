// The manual's first page, as it is written, in a project that has the tarballs.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { expect, test } from "vitest";
import { launch } from "../../../packages/runner/test/project.ts";
import { root } from "../../commands/workspace.js";
import { describeUnless, noEngine } from "../../testing/index.ts";
import { publishedPackages, SCOPE } from "../packages.js";
import { tarballOf } from "../tarballs.js";
import { notPrepared, prepared } from "./prepared.ts";

const page = readFileSync(join(root, "docs/getting-started.md"), "utf8");
/** Each block that begins with its file's name in a comment. */
const files = [...page.matchAll(/^```(?:ts|sql)\n(?:\/\/|--) (\S+)\n([\s\S]*?)^```$/gm)];

test("its install line names the tarball of each package that its files need, and no other", () => {
  const [, names, version] = /^npm install .*\/dist\/formulas-\{(.+)\}-(.*)\*\.tgz$/m.exec(page);
  const installed = publishedPackages().filter((pkg) =>
    names.split(",").some((name) => basename(tarballOf("dist", pkg)).startsWith(`formulas-${name}-${version}`)),
  );
  const needed = [
    ...[...page.matchAll(/from "(@formulas\/[\w-]+)/g)].map(([, name]) => name),
    ...installed.flatMap(({ manifest }) => Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })),
  ].filter((name) => name.startsWith(SCOPE));
  expect(new Set(installed.map(({ manifest }) => manifest.name))).toEqual(new Set(needed));
});

describeUnless(notPrepared ?? noEngine, "after an install from the tarballs", () => {
  test("its files pass their tests", async () => {
    // Below the install, so that it finds the packages there.
    const cwd = join(prepared("all-tarballs"), "getting-started");
    for (const [, name, text] of files) {
      mkdirSync(dirname(join(cwd, name)), { recursive: true });
      writeFileSync(join(cwd, name), text);
    }
    const suite = await launch([process.execPath, "../node_modules/vitest/vitest.mjs", "run"], cwd).ended;
    expect(suite).toMatchObject({ code: 0, output: expect.stringContaining("2 passed") });
  });
});
