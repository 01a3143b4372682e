import { existsSync, mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import ts from "typescript";
import { expect, test } from "vitest";
import { folder } from "../../testing/index.ts";
import { readFacts } from "../plugin/read-facts.ts";
import { makeCatalog, offersOf } from "../src/catalog/catalog.ts";
import { formats, generate } from "../src/code/generate.ts";
import { highlight } from "../src/code/highlight.ts";
import { object, print, quote } from "../src/code/syntax.ts";
import { importFile } from "../src/import/import.ts";
import { examples } from "../src/model/examples.ts";
import { awkward, block, catalog, filled, project, repository, rows, variables } from "./catalog.ts";
import { consumer } from "./consumer.ts";
import { fixture } from "./samples.ts";

const kinds = [...catalog.values()];
const script = (...blocks) => generate(catalog, project(...blocks), "script").code;

test("every formula package has a block", () => {
  const folders = readdirSync(join(repository, "formulas")).filter((name) =>
    existsSync(join(repository, "formulas", name, "package.json")),
  );
  expect(new Set(kinds.flatMap(({ service }) => service?.package ?? []))).toEqual(
    new Set(folders.map((name) => `@formulas/${name}`)),
  );
});

test("a new formula gets a block, its options and its import from its package alone", async () => {
  const root = folder({
    "formulas/acme/package.json": JSON.stringify({
      name: "@formulas/acme",
      exports: { ".": { import: { default: "./src/index.mjs" } } },
    }),
    "formulas/acme/src/index.mjs": `
      import { defineService, rule } from "@formulas/core/service";
      export const acme = defineService({
        name: "acme", image: "acme/server:3.1", defaults: { size: 4 }, options: { size: rule.integer(1, 9) },
        driver: { schemes: ["acme"], port: 99, parse: () => ({ password: "" }), env: () => ({}) },
        fromContainer: ({ env }) => ({ password: env.ACME_SECRET ?? "" }),
      });`,
  });
  mkdirSync(join(root, "node_modules/@formulas"), { recursive: true });
  symlinkSync(join(repository, "packages/core"), join(root, "node_modules/@formulas/core"));
  symlinkSync(join(repository, "packages"), join(root, "packages"));
  const theirs = makeCatalog(await readFacts(root));

  const sized = (size) => generate(theirs, project(block("a", "acme", { size })), "script").code;
  expect(sized("4")).toContain('import { acme } from "@formulas/acme";\n\nawait using a = await acme().start();');
  expect(sized("5")).toContain("acme({ size: 5 })");
  const imported = importFile(theirs, "services: { a: { image: acme/server:3.1, environment: [ACME_SECRET=x] } }");
  expect(generate(theirs, imported.project, "script").code).toContain('acme({ password: "x" })');
});

test("the code for every block, bare and with every option, type-checks against the real packages", async () => {
  const bare = kinds.map((kind) => block(kind.id, kind.id, kind.initial));
  const full = kinds.flatMap((kind) => {
    const choice = kind.fields.find(({ key }) => key === "source" || key === "wait.kind");
    return Object.keys(choice?.choices ?? { "": "" }).map((value) => ({
      ...filled(kind, awkward, choice && { [choice.key]: value }),
      id: kind.id + value,
      name: `${kind.id}-${value || "plain"}`,
    }));
  });
  const references = bare.flatMap((source) =>
    offersOf(catalog, source).map((value) => ({ name: `${source.id}_${value}`, from: source.id, value })),
  );
  const referring = ["custom", "container", "postgres"].map((kind) =>
    block(`${kind}-user`, kind, {
      "container.env": references,
      "container.ports": rows("80"),
      "output.scheme": "http",
      "output.variable": "URL",
    }),
  );
  const names = ["class", "wait", "test", "a-b", "aB", "1st", "services", "task", "true", "Promise", "String", awkward];
  const named = names.map((name) => block(name, "custom", { image: "x" }));
  const projects = [
    project(...bare),
    { network: true, blocks: bare },
    project(...full),
    project(...referring, ...bare),
    project(...named),
    project(...named, block("last", "redis", {}, names)),
    project(
      block("a", "redis", { "container.env": [{ name: "B", from: "b", value: "internal.url" }] }),
      block("b", "redis", {}, ["a"]),
    ),
    ...examples.map((example) => example.project),
    ...["compose.yaml", "Dockerfile"].map((name) => importFile(catalog, fixture(name), name).project),
  ];
  const files = projects.flatMap((one, index) =>
    Object.keys(formats).map((format) => [`${index}-${format}.ts`, generate(catalog, one, format).code]),
  );
  const compilerOptions = {
    strict: true,
    noUnusedLocals: true,
    noEmit: true,
    skipLibCheck: true,
    target: "ESNext",
    module: "NodeNext",
    types: ["node"],
  };
  const node = consumer({ ...Object.fromEntries(files), "tsconfig.json": JSON.stringify({ compilerOptions }) });
  expect(await node("node_modules/typescript/bin/tsc")).toBe("");
});

test("typed text comes out only as string literals, whatever the field and the kind of file", () => {
  const shape = (code, text) => {
    const found = [];
    const walk = (node) => {
      found.push(ts.isStringLiteral(node) ? node.text.replace(text, "TEXT") : node.kind);
      ts.forEachChild(node, walk);
    };
    walk(ts.createSourceFile("file.ts", code, ts.ScriptTarget.Latest));
    return found;
  };
  for (const kind of kinds) {
    for (const format of Object.keys(formats)) {
      for (const wait of ["http", "log", "health", "command"]) {
        const codeWith = (text) =>
          generate(
            catalog,
            { network: true, blocks: [{ ...filled(kind, text, { "wait.kind": wait }), name: text }] },
            format,
          ).code;
        expect(shape(codeWith(awkward), awkward)).toEqual(shape(codeWith("plain text"), "plain text"));
      }
    }
  }
});

test("any text survives as a string and as a key, and the highlighter loses none of it", () => {
  const unit = fc.oneof(
    fc.constantFrom(..."\"'`\\${}\n\r\u2028\u202e\ud800", "__proto__"),
    fc.string({ unit: "binary", maxLength: 1 }),
  );
  const survives = fc.property(fc.string({ unit }), (text) => {
    const code = print(object([[text, quote(text)]]));
    expect(Object.entries(new Function(`return ${code}`)())).toEqual([[text, text]]);
    expect(code).not.toMatch(/[\r\u2028\u202e]/);
    expect(
      highlight(code)
        .map((token) => token.text)
        .join(""),
    ).toBe(code);
  });
  fc.assert(survives, { seed: 8, numRuns: 500, examples: [["__proto__"]] });
});

test("leaves out defaults and blank rows, but keeps an empty argument", () => {
  const tag = catalog.get("redis").service.image.split(":")[1];
  expect(script(block("a", "redis", { version: tag, cache: true, storage: "memory", args: rows("") }))).toContain(
    "redis()",
  );
  expect(script(block("a", "redis", { cache: false, args: rows("--save", "") }))).toContain(
    'args: ["--save", ""],\n  cache: false,',
  );
});

test("marks secret variables, and opens the host's port for a server that has no container", () => {
  const env = [...variables({ API_TOKEN: "abcdef123" }), { name: "URL", from: "db", value: "internal.url" }];
  const code = script(block("db", "embeddedPostgres"), block("api", "container", { image: "x", "container.env": env }));
  expect(code).toContain('API_TOKEN: secret("abcdef123")');
  expect(code).toContain("hostPorts: [db.port]");
});
