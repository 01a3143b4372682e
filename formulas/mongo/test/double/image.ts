// Builds the double's image from this machine's own Node, so that it needs no network.
import { execFile, execFileSync } from "node:child_process";
import { chmodSync, mkdirSync, realpathSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { docker, folder, noEngine } from "../../../../tools/testing/index.ts";

export const doubleImage = `formulas-test/mongo-double:${process.pid}`;

/** Why the double cannot run, if it cannot. */
export const noDouble =
  noEngine ??
  (process.platform === "linux" ? undefined : "the double's image is made of this machine's Node, so it needs Linux");

export async function buildDouble() {
  const root = folder();
  const driver = realpathSync(createRequire(import.meta.url).resolve("mongodb"));
  const libraries = execFileSync("ldd", [process.execPath], { encoding: "utf8" }).match(/\/\S+/g) ?? [];
  const files = [
    ["node", process.execPath],
    ["bson.cjs", createRequire(driver).resolve("bson")],
    ["double", import.meta.dirname],
    ...libraries.map((path) => [path, path]),
  ];
  for (const [name, source] of files) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    symlinkSync(source, join(root, name));
  }
  for (const path of ["data/db", "data/configdb", "etc"]) mkdirSync(join(root, path), { recursive: true });
  const archive = join(folder(), "root.tar");
  chmodSync(root, 0o755);
  await promisify(execFile)("tar", ["-chf", archive, "--owner=999", "--group=999", "--mode=a+rX", "-C", root, "."]);
  const settings = [
    'ENTRYPOINT ["/node", "/double/entrypoint.cjs"]',
    'CMD ["mongod"]',
    "VOLUME /data/db /data/configdb",
  ];
  await docker("import", ...settings.flatMap((line) => ["--change", line]), archive, doubleImage);
}

export async function removeDouble() {
  await docker("rmi", "--force", doubleImage);
}
