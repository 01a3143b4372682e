// The code samples of the manual, as a project on disk.
//
// Each block fenced `ts` is a module. One whose first line is `// name.ts` can be imported by the others on its page,
// and one fenced `ts run` is a whole program.
import { existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import ts from "typescript";
import { root } from "../../commands/workspace.js";
import { writeBundle } from "../bundle.js";
import { packagesIn, publishedPackages, readManifest } from "../packages.js";

const BLOCK = /^( *)(`{3,})([^`\n]*)\n([\s\S]*?)^ *\2 *$/gm;

/** Every sample, with the line of its fence and its place in the project. */
export function findSamples() {
  const docs = readdirSync(join(root, "docs")).filter((name) => name.endsWith(".md"));
  const readmes = publishedPackages().map(({ folder }) => relative(root, join(folder, "README.md")));
  const pages = ["README.md", "CONTRIBUTING.md", ...docs.map((name) => `docs/${name}`), ...readmes];
  return pages.filter((page) => existsSync(join(root, page))).flatMap(samplesOn);
}

function samplesOn(page) {
  const text = readFileSync(join(root, page), "utf8").replaceAll("\r\n", "\n");
  const taken = new Set();
  return [...text.matchAll(BLOCK)].flatMap(({ index, 3: info, 4: code }) => {
    const [language, ...words] = info.trim().split(/\s+/);
    if (language !== "ts" && language !== "typescript") return [];
    const line = text.slice(0, index).split("\n").length;
    const named = /^\s*\/\/ (\w[\w-]*(?:[./][\w-]+)*\.ts)\b/.exec(code)?.[1];
    // A page may show two versions of one file.
    const name = taken.has(named) ? named.replace(/ts$/, `${line}.ts`) : (named ?? `line-${line}.ts`);
    taken.add(name);
    return [{ page, line, code, runs: words.includes("run"), path: join(page, name) }];
  });
}

/** Writes the samples into `folder`, each with its JavaScript beside it, and gives them what they may import. */
export function writeProject(folder, samples) {
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 };
  for (const { path, code } of samples) {
    const file = join(folder, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, code);
    writeFileSync(file.replace(/ts$/, "js"), ts.transpileModule(code, { compilerOptions }).outputText);
  }
  for (const [name, target] of importablePackages()) {
    const link = join(folder, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(target, link, "junction");
  }
  // The root package, as an install from git gives it.
  writeBundle(join(folder, "node_modules/formulas/bundle"));
  writeFileSync(join(folder, "node_modules/formulas/package.json"), JSON.stringify(readManifest(root)));
}

/** Our packages, and whatever any part of the workspace depends on. Of two versions, a published package's wins. */
function importablePackages() {
  const published = publishedPackages();
  const all = [...packagesIn("examples", "tools"), { folder: root, manifest: readManifest(root) }, ...published];
  const dependencies = all.flatMap(({ folder, manifest }) =>
    Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies, ...manifest.devDependencies })
      .filter((name) => existsSync(join(folder, "node_modules", name)))
      .map((name) => [name, realpathSync(join(folder, "node_modules", name))]),
  );
  return new Map([...dependencies, ...published.map(({ folder, manifest }) => [manifest.name, folder])]);
}
