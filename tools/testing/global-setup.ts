import { chmodSync, mkdtempSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { docker } from "./witness.ts";

/** Gives the run a state folder of its own, so that no test meets the developer's warm starts or shares. */
export default function setup() {
  const home = mkdtempSync(join(tmpdir(), "formulas-tests-"));
  chmodSync(home, 0o711);
  process.env.FORMULAS_HOME = join(home, "home");
  process.env.FORMULAS_TEST_ROOT = home;
  // The sandbox has no route out, and Node 20 takes three times as long to start if it has to read these.
  if (process.env.FORMULAS_SANDBOX) delete process.env.NODE_EXTRA_CA_CERTS;
  // Asynchronous, or Vitest would take its last worker for stuck meanwhile.
  return async () => {
    // An engine that is gone, or a volume still in use, must not keep the folder from being removed.
    if (!process.env.FORMULAS_TEST_NO_ENGINE) await removeWarmStarts(home).catch(() => {});
    await rm(home, { recursive: true, force: true, maxRetries: 3 });
  };
}

async function removeWarmStarts(root) {
  const volumes = await docker(
    "volume",
    "ls",
    "--filter=label=formulas.cache",
    '--format={{.Name}} {{.Label "formulas.home"}}',
  );
  const ours = volumes.split("\n").filter((line) => line.includes(` ${root}`));
  if (ours.length > 0) await docker("volume", "rm", ...ours.map((line) => line.split(" ")[0]));
}
