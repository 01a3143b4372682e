// `node tools/packaging/root-dependencies.js` copies the packages' dependencies to the root package.json.
// npm reads them from the commit, before `prepare` runs, so they cannot be worked out during an install from git.
import { realpathSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { root } from "../commands/workspace.js";
import { publishedPackages, readManifest, SCOPE } from "./packages.js";

/** The fields that the root package needs in order to stand for all the packages. */
export function rootDependencies() {
  const peerDependencies = union("peerDependencies");
  return {
    dependencies: union("dependencies"),
    optionalDependencies: union("optionalDependencies"),
    peerDependencies,
    // Someone who wants only Postgres should not be given a test runner.
    peerDependenciesMeta: Object.fromEntries(Object.keys(peerDependencies).map((name) => [name, { optional: true }])),
  };
}

/** @param {"dependencies" | "optionalDependencies" | "peerDependencies"} field */
function union(field) {
  /** @type {Map<string, { range: string, by: string }>} */
  const wanted = new Map();
  for (const { manifest } of publishedPackages()) {
    for (const [name, range] of Object.entries(manifest[field] ?? {})) {
      if (name.startsWith(SCOPE)) continue;
      const other = wanted.get(name);
      if (other && other.range !== range) {
        throw new Error(
          `${manifest.name} asks for ${name} ${range}, and ${other.by} for ${other.range}. ` +
            "Give both the same range: the root package can have only one.",
        );
      }
      wanted.set(name, { range, by: manifest.name });
    }
  }
  return Object.fromEntries([...wanted.keys()].sort().map((name) => [name, wanted.get(name)?.range]));
}

if (process.argv[1] && realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) {
  const manifest = { ...readManifest(root), ...rootDependencies() };
  writeFileSync(join(root, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
}
