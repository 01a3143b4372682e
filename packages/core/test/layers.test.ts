// The layers of docs/architecture.md. Imports of types count like any other.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { expect, test } from "vitest";
import { filesIn } from "../../../tools/packaging/packages.js";
import { specifiersIn } from "../../../tools/packaging/specifiers.js";

/** From the bottom up. Those in one list do not import each other. */
const LAYERS = [
  ["base"],
  ["formula"],
  ["engine"],
  ["lifetime"],
  ["container"],
  ["stack"],
  ["service"],
  ["index.ts", "toolkit", "guard"],
];

const source = join(import.meta.dirname, "../src");
const inSource = (file) => relative(source, file).split(sep).join("/");
const partOf = (path) => path.split("/")[0];
const heightOf = (path) => LAYERS.findIndex((layer) => layer.includes(partOf(path)));

const imports = filesIn(source, /\.ts$/).flatMap((file) =>
  specifiersIn(file, readFileSync(file, "utf8"))
    .filter(({ specifier }) => specifier.startsWith(".") && specifier.endsWith(".ts"))
    .map(({ specifier }) => ({ from: inSource(file), to: inSource(resolve(dirname(file), specifier)) })),
);

test("all of core's source is in a layer", () => {
  expect(readdirSync(source).sort()).toEqual(LAYERS.flat().sort());
});

test("each layer imports only from those below it", () => {
  const across = imports.filter(({ from, to }) => partOf(from) !== partOf(to));
  expect(across).not.toEqual([]);
  expect(across.filter(({ from, to }) => heightOf(to) >= heightOf(from))).toEqual([]);
});

test("only engine/find.ts knows of Docker's implementation", () => {
  const isDockers = (path) => path.startsWith("engine/docker/");
  const knowing = imports.filter(({ from, to }) => isDockers(to) && !isDockers(from)).map(({ from }) => from);
  expect([...new Set(knowing)]).toEqual(["engine/find.ts"]);
});
