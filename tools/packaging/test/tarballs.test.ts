import { readFileSync } from "node:fs";
import { join } from "node:path";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { expect, test } from "vitest";
import { root } from "../../commands/workspace.js";
import { describeUnless } from "../../testing/index.ts";
import { entriesOf, publishedPackages } from "../packages.js";
import { tarballOf } from "../tarballs.js";
import { notPrepared, prepared } from "./prepared.ts";

for (const pkg of publishedPackages()) {
  const bytes = () => new Uint8Array(readFileSync(tarballOf(prepared("tarballs"), pkg)));

  describeUnless(notPrepared, `the tarball of ${pkg.name}`, () => {
    test("holds the built files, a README and the licence, and nothing else", () => {
      const contents = createPackageFromTarballData(bytes());
      const top = `/node_modules/${pkg.manifest.name}/`;
      const names = new Set(contents.listFiles().map((path) => path.slice(top.length).split("/")[0]));
      expect([...names].sort()).toEqual([...pkg.manifest.files, "LICENSE", "README.md", "package.json"].sort());
      expect(contents.readFile(`${top}LICENSE`)).toBe(readFileSync(join(root, "LICENSE"), "utf8"));
      expect(contents.readFile(`${top}README.md`)).toContain(pkg.manifest.name);
      expect(contents.readFile(`${top}package.json`)).not.toContain("workspace:");
    });

    test("passes publint", async () => {
      const result = await publint({ pack: { tarball: bytes().buffer }, level: "warning" });
      expect(result.messages.map((message) => formatMessage(message, result.pkg, { color: false }))).toEqual([]);
    });

    const entries = entriesOf(pkg);
    if (entries.length === 0) return;

    test("passes Are The Types Wrong", async () => {
      const result = await checkPackage(createPackageFromTarballData(bytes()));
      expect(result.types).toEqual({ kind: "included" });
      // As its profile `esm-only` does.
      const ignored = entries.some((entry) => entry.require) ? [] : ["node10", "node16-cjs"];
      expect(result.problems.filter(({ resolutionKind }) => !ignored.includes(resolutionKind))).toEqual([]);
    });
  });
}
