// Both ways of installing, in projects outside the checkout.
import { execFile } from "node:child_process";
import { lstatSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { promisify } from "node:util";
import ts from "typescript";
import { expect, test } from "vitest";
import { launch } from "../../../packages/runner/test/project.ts";
import { quietBun } from "../../testing/bun.ts";
import { describeUnless, noEngine } from "../../testing/index.ts";
import { entriesOf, filesIn, packagesIn, publishedPackages, SCOPE } from "../packages.js";
import { compile, strictProject } from "./compiler.ts";
import { notPrepared, prepared } from "./prepared.ts";
import { runners } from "./runners.ts";

const packages = publishedPackages();
// These are ES modules that only their own test runner can load.
const forAnyProgram = packages.filter(({ name }) => !["vitest", "node-test", "bun"].includes(name));
// The NATS client's own types need a resolution that reads `exports`.
const forNode10 = forAnyProgram.filter(({ name }) => name !== "nats");

// Users install these formulas' client libraries themselves, and the types name them. The manual's samples check those.
const withoutClient = packagesIn("formulas").filter(({ manifest }) => manifest.peerDependenciesMeta);
// After an install from git, the same goes for the client of Kubernetes.
const isComplete = ({ name }, way) =>
  !withoutClient.some((other) => other.name === name) && !(way === "git" && name === "kubernetes");

/** Writes a fixture into a project, importing our packages as that project names them. */
function place(project, fixture, prefix, name = fixture) {
  const text = readFileSync(new URL(`fixtures/${fixture}`, import.meta.url), "utf8");
  writeFileSync(join(prepared(project), name), text.replaceAll(SCOPE, prefix));
  return join(prepared(project), name);
}

async function runIn(project, program, ...args) {
  return (await promisify(execFile)(program, args, { cwd: prepared(project) })).stdout.trim();
}

function specifiersOf(some, prefix) {
  return some.flatMap(entriesOf).map(({ specifier }) => specifier.replace(SCOPE, prefix));
}

describeUnless(notPrepared, "core with Postgres", () => {
  test("installs at most 90 packages and 25 MB", async ({ annotate }) => {
    const modules = join(prepared("core-and-postgres"), "node_modules");
    const installed = Object.keys(JSON.parse(readFileSync(join(modules, ".package-lock.json"), "utf8")).packages);
    const files = filesIn(modules, /./).map((file) => lstatSync(file));
    const megabytes = files.reduce((sum, file) => sum + (file.isFile() ? file.size : 0), 0) / 1e6;
    await annotate(`${installed.length} packages, ${megabytes.toFixed(1)} MB`);
    expect(installed).toContain("node_modules/@formulas/postgres");
    expect(installed.length).toBeLessThanOrEqual(90);
    expect(megabytes).toBeLessThanOrEqual(25);
  });
});

// Postgres is started where nothing else is installed, and the rest is tried where everything is.
// `tags` are for the test runners' cases, which `npm test` makes on the README's way of installing.
const ways = [
  { way: "tarballs", prefix: SCOPE, smallest: "core-and-postgres", whole: "all-tarballs", tags: ["slow"] },
  { way: "git", prefix: "formulas/", smallest: "git", whole: "git", tags: [] },
];

for (const { way, prefix, smallest, whole, tags } of ways) {
  describeUnless(notPrepared ?? noEngine, `an install from ${way}, on an engine`, () => {
    test.each(["postgres.mjs", "postgres.cjs"])("starts Postgres from %s", async (fixture) => {
      expect(await runIn(smallest, process.execPath, place(smallest, fixture, prefix))).toBe("42");
    });

    test("has the command, which finds a formula", async () => {
      const command = join(prepared(whole), "node_modules/.bin/formulas");
      const printUrl = [process.execPath, "--print", "process.env.DATABASE_URL"];
      expect(await runIn(whole, command, "run", "postgres", "--", ...printUrl)).toMatch(/^postgres(ql)?:\/\/.+/);
    });

    test.for(Object.keys(runners))("gives clean data under %s", { tags }, async (name, { skip }) => {
      const { files, command, absent } = runners[name](prefix);
      if (absent) skip(absent);
      // Below the install, so that it finds the packages there.
      const cwd = join(prepared(whole), name);
      mkdirSync(cwd, { recursive: true });
      for (const [file, text] of Object.entries(files)) writeFileSync(join(cwd, file), text);
      const { code, output } = await launch(command, cwd, { DEBUG: "", ...quietBun }).ended;
      expect(code, output).toBe(0);
      expect(readFileSync(join(cwd, "counts"), "utf8")).toBe("1 1 ");
    });
  });

  describeUnless(notPrepared, `an install from ${way}`, () => {
    test("has every entry point, with the same names in ESM and CommonJS and one copy of core", async () => {
      const specifiers = specifiersOf(forAnyProgram, prefix);
      const loaded = JSON.parse(await runIn(whole, process.execPath, place(whole, "load.mjs", prefix), ...specifiers));
      for (const specifier of specifiers) {
        expect(loaded.imported[specifier], specifier).not.toEqual([]);
        expect(loaded.required[specifier], specifier).toEqual(loaded.imported[specifier]);
      }
      expect(loaded.throwsCoresError).toEqual({ imported: true, required: true });
      expect(filesIn(join(prepared(whole), "node_modules"), /core[/\\]dist[/\\]guard\.mjs$/)).toHaveLength(1);
    });

    test("has no cloud SDK, and a formula that lacks its own says how to install it", async () => {
      const installed = readFileSync(join(prepared(whole), "node_modules/.package-lock.json"), "utf8");
      expect(installed).not.toMatch(/"node_modules\/@(aws-sdk|smithy|azure|opensearch-project)\//);
      // Only who asks for `@formulas/kubernetes` itself gets its client.
      if (way === "git") expect(installed).not.toContain('"node_modules/@kubernetes/');
      for (const { name, manifest } of withoutClient) {
        const script = `
          import { serviceFacts } from "${prefix}core/toolkit";
          import { ${name} } from "${prefix}${name}";
          await serviceFacts(${name}).driver.connect().catch(({ message }) => console.log(message));`;
        const [client] = Object.keys(manifest.peerDependenciesMeta);
        const printed = await runIn(whole, process.execPath, "--input-type=module", "--eval", script);
        expect(printed).toContain(`npm install --save-dev ${client}`);
      }
    });

    test("has Vitest's fixtures, for a project that has Vitest", async () => {
      const script = `console.log(typeof (await import("${prefix}vitest")).createTest)`;
      expect(await runIn(whole, process.execPath, "--input-type=module", "--eval", script)).toBe("function");
    });

    const resolutions = [
      { resolution: "nodenext", endings: ["mts", "cts"], module: ts.ModuleKind.NodeNext },
      { resolution: "node10", endings: ["ts"], module: ts.ModuleKind.CommonJS },
    ];

    test.each(resolutions)("type-checks, our declarations too, with $resolution", ({ endings, module }) => {
      const folder = prepared(whole);
      const files = endings.flatMap((ending) => {
        const everything = join(folder, `everything.${ending}`);
        const specifiers = specifiersOf(
          { mts: packages, cts: forAnyProgram, ts: forNode10 }[ending].filter((pkg) => isComplete(pkg, way)),
          prefix,
        );
        writeFileSync(everything, specifiers.map((it, index) => `export * as entry${index} from "${it}";\n`).join(""));
        return [everything, place(whole, "consumer.ts", prefix, `consumer.${ending}`)];
      });
      const project = compile(folder, files, { ...strictProject, module, esModuleInterop: true });
      const ours = project.files.filter((file) => file.startsWith(join(folder, "node_modules", prefix, sep)));
      expect(ours).not.toEqual([]);
      expect([...files, ...ours].flatMap(project.errorsIn)).toEqual([]);
    });
  });
}
