import { spawnSync } from "node:child_process";
import { chmodSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Gives the run a state folder of its own, so that no test meets the developer's warm starts or shares. */
export default function setup() {
  const home = mkdtempSync(join(tmpdir(), "formulas-tests-"));
  chmodSync(home, 0o711);
  process.env.FORMULAS_HOME = join(home, "home");
  process.env.FORMULAS_TEST_ROOT = home;
  return () => {
    if (!process.env.FORMULAS_TEST_NO_ENGINE) removeWarmStarts(home);
    rmSync(home, { recursive: true, force: true, maxRetries: 3 });
  };
}

function removeWarmStarts(root) {
  const docker = (...args) => spawnSync("docker", args, { encoding: "utf8" }).stdout ?? "";
  const volumes = docker(
    "volume",
    "ls",
    "--filter=label=formulas.cache",
    '--format={{.Name}} {{.Label "formulas.home"}}',
  );
  const ours = volumes.split("\n").filter((line) => line.includes(` ${root}`));
  if (ours.length > 0) docker("volume", "rm", ...ours.map((line) => line.split(" ")[0]));
}
