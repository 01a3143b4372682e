// A whole Vitest run: 20 files of 10 tests, each with clean data, on two workers.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { time } from "../measure.js";

const bench = join(import.meta.dirname, "..");
const vitest = join(dirname(createRequire(import.meta.url).resolve("vitest/package.json")), "vitest.mjs");

/** @param {"ours" | "peer" | "idle"} side */
async function runSuite(side) {
  mkdirSync(join(bench, "dist"), { recursive: true });
  const root = mkdtempSync(join(bench, "dist/suite-"));
  const source = `import { declareTests } from "../../suite/${side}.js";\ndeclareTests();\n`;
  for (let n = 0; n < 20; n++) writeFileSync(join(root, `${n}.test.js`), source);
  // Our packages are linked here; marked as external, they load as installed ones do.
  const test = {
    maxWorkers: 2,
    hookTimeout: 120_000,
    exclude: [],
    server: { deps: { external: ["/packages/", "/formulas/"] } },
  };
  const plugin = side === "ours" ? 'import { formulas } from "@formulas/vitest/plugin";\n' : "";
  const config = `${plugin}export default { plugins: [${plugin && "formulas()"}], test: ${JSON.stringify(test)} };`;
  writeFileSync(join(root, "vitest.config.js"), config);
  writeFileSync(join(root, "formulas.config.js"), 'export { default } from "../../suite/services.js";');
  try {
    return {
      suite: await time(() => execFileSync(process.execPath, [vitest, "run"], { cwd: root, encoding: "utf8" })),
    };
  } finally {
    rmSync(root, { recursive: true });
  }
}

export const ours = () => runSuite("ours");
export const idle = () => runSuite("idle");

export async function peer() {
  try {
    return await runSuite("peer");
  } finally {
    const listing = ["ps", "--all", "--quiet", `--filter=label=bench=${process.env.BENCH_RUN}`];
    const reused = execFileSync("docker", listing, { encoding: "utf8" }).split("\n").filter(Boolean);
    if (reused.length > 0) execFileSync("docker", ["rm", "--force", "--volumes", ...reused]);
  }
}
