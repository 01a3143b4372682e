import { execFile, spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify, stripVTControlCharacters } from "node:util";
import { expect, test } from "vitest";
import { folder, missing } from "../../testing/index.ts";
import { scaffold } from "../scaffold.js";

const checkout = join(import.meta.dirname, "../../..");
const image = "nginx:latest";

/** A repository with one formula, and the checkout's tools. */
function repository() {
  return folder({
    "formulas/redis/package.json": "{}",
    "packages/core/package.json": "{}",
    ".changeset/add-gone.md": "",
    ".gitignore": "node_modules\ndist\n",
    ...Object.fromEntries(
      ["biome.json", "tsconfig.base.json", "tsdown.base.js"].map((name) => [name, readFileSync(join(checkout, name))]),
    ),
  });
}

const filesIn = (root) => readdirSync(root, { recursive: true }).sort();
const newFormula = (cwd, ...args) =>
  spawnSync(process.execPath, [join(import.meta.dirname, "../main.js"), ...args], { cwd, encoding: "utf8" });

test.each([
  [{ name: "Kafka" }, "lower-case letters"],
  [{ name: "../core" }, "lower-case letters"],
  [{ name: "a--b" }, "lower-case letters"],
  [{ name: "3scale" }, "beginning with a letter"],
  [{ name: "class" }, "uses that word"],
  [{ name: "driver" }, "uses that word"],
  [{ name: "redis" }, "formulas/redis exists"],
  [{ name: "core" }, "packages/core exists"],
  [{ name: "gone" }, ".changeset/add-gone.md exists"],
  [{ name: "web", image: "nginx" }, "exact tag"],
  [{ name: "web", image: 'a:1"; process.exit(); "' }, "exact tag"],
  [{ name: "web", image: "nginx:1.26", port: "65536" }, "not a port"],
])("refuses %j and writes nothing", (request, words) => {
  const root = repository();
  const before = filesIn(root);
  expect(() => scaffold(root, request)).toThrow(words);
  expect(filesIn(root)).toEqual(before);
});

test("the command fails with the reason outside the repository, and without a name", () => {
  expect(newFormula(folder(), "web")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("root of the repository"),
  });
  expect(newFormula(repository())).toMatchObject({ status: 2, stderr: expect.stringContaining("Usage") });
});

test("it writes the package and its changeset, and nothing else", () => {
  const root = repository();
  const before = filesIn(root);
  const written = scaffold(root, { name: "fake-gcs", image: "fsouza/fake-gcs-server:1.52.2", port: "4443" });
  const added = filesIn(root).filter(
    (path) => !before.includes(path) && !path.startsWith(join("formulas", "fake-gcs")),
  );
  expect(added).toEqual([join(".changeset", "add-fake-gcs.md")]);
  const text = (path) => readFileSync(join(root, path), "utf8");
  for (const path of written) expect(path + text(path)).not.toContain("{{");
  expect(text(added[0])).toContain('"@formulas/fake-gcs": minor');
  expect(text("formulas/fake-gcs/README.md")).toContain('import { fakeGcs } from "@formulas/fake-gcs"');
  expect(text("formulas/fake-gcs/src/image.ts")).toMatch(/image = "fsouza\/fake-gcs-server:1.52.2";.*port = 4443;/s);
});

test("with its image and port filled in, the package lints, type-checks, builds and conforms", {
  tags: "slow",
}, async ({ skip }) => {
  const reason = missing(image);
  skip(Boolean(reason), reason);
  const root = repository();
  const home = join(root, "formulas/web-server");
  mkdirSync(join(root, "tools"));
  for (const path of ["node_modules", "tools/testing"]) symlinkSync(join(checkout, path), join(root, path), "junction");
  expect(newFormula(root, "web-server").stdout).toContain("Fill in the image and the port");

  // What an install does.
  mkdirSync(join(home, "node_modules/@formulas"), { recursive: true });
  symlinkSync(join(checkout, "packages/core"), join(home, "node_modules/@formulas/core"), "junction");
  const file = join(home, "src/image.ts");
  writeFileSync(file, readFileSync(file, "utf8").replace('""', `"${image}"`).replace("= 0", "= 80"));

  const run = (cwd, tool, ...args) =>
    promisify(execFile)(process.execPath, [join(checkout, "node_modules", tool), ...args], { cwd }).then(
      ({ stdout }) => stripVTControlCharacters(stdout),
      ({ stdout, stderr }) => Promise.reject(new Error(`${tool} failed:\n${stdout}${stderr}`)),
    );
  await Promise.all([
    run(root, "@biomejs/biome/bin/biome", "ci", "formulas/web-server"),
    run(home, "typescript/bin/tsc"),
    run(home, "tsdown/dist/run.mjs"),
  ]);
  expect(
    await run(root, "vitest/vitest.mjs", "run", "--no-cache", "--testTimeout=120000", "formulas/web-server"),
  ).toMatch(/Tests +5 passed \(5\)/);
});
