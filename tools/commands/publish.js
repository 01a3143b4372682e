// The release workflow's last step: publishes each package whose version is not on npm yet.
import { writeFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { publishedPackages } from "../packaging/packages.js";
import { pnpm, root, run } from "./workspace.js";

const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: name } = process.env;
if (!server || !name) throw new Error("Only the release workflow publishes: see CONTRIBUTING.md.");

// npm accepts provenance only from the repository that a package names, so that is taken from where this runs.
for (const { folder, manifest } of publishedPackages()) {
  const directory = relative(root, folder).replaceAll(sep, "/");
  const repository = { type: "git", url: `git+${server}/${name}.git`, directory };
  writeFileSync(join(folder, "package.json"), `${JSON.stringify({ ...manifest, repository }, null, 2)}\n`);
}
const published = await run(pnpm("exec", "changeset", "publish"), { env: { NPM_CONFIG_PROVENANCE: "true" } });
process.exitCode = published ? 0 : 1;
