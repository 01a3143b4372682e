// The apps that know nothing of Formulas, under each runner: in parallel, shuffled, and with URLs that lead nowhere.
import { randomInt } from "node:crypto";
import { expect, test } from "vitest";
import { launchOptions } from "../../../examples/fastify/e2e/browser.js";
import { freePort } from "../../../packages/playwright/src/app-server/ready.ts";
import { describeOnEngine, folder } from "../../testing/index.ts";
import { runExample } from "./run-example.ts";

const seed = process.env.FORMULAS_TEST_SEED ?? randomInt(1, 1e6);
const inherited = { DATABASE_URL: "postgres://127.0.0.1:1/inherited", REDIS_URL: "redis://127.0.0.1:1" };
const noBrowser = !launchOptions.executablePath && "no Chromium on PATH, and CHROMIUM_PATH is not set";
// By default Jest takes a worker for stuck after 500 ms, which a loaded machine can need for an exit.
const patientExit = "--workerGracefulExitTimeout=60000";
const shuffledVitest = [
  "--maxWorkers=2",
  "--sequence.shuffle",
  `--sequence.seed=${seed}`,
  "--testTimeout=120000",
  "--hookTimeout=120000",
];

async function expectToPass(name, summary, { env = {}, ...options }) {
  const { code, output } = await runExample(name, { ...options, env: { ...inherited, ...env } });
  const shown = `FORMULAS_TEST_SEED=${seed}\n${output}`;
  expect(code, shown).toBe(0);
  expect(output, shown).toMatch(summary);
  expect(output, shown).not.toMatch(/error|did not exit|failed to exit|could not reset/i);
}

describeOnEngine("the Fastify app", () => {
  test("passes under Vitest", () => expectToPass("fastify", /Tests +10 passed \(10\)/, { args: shuffledVitest }));

  test("passes under Jest", () =>
    expectToPass("fastify", /Tests: +10 passed, 10 total/, {
      script: "test:jest",
      args: ["--maxWorkers=2", "--randomize", `--seed=${seed}`, "--testTimeout=120000", patientExit],
    }));

  test.for([
    ["a server for each worker", "test:e2e", ["--workers=2"]],
    ["one webServer", "test:e2e:one-server", ["--fully-parallel"]],
  ])("passes under Playwright with %s", async ([, script, own], { skip }) => {
    if (noBrowser) skip(noBrowser);
    const args = [...own, `--shuffle=${seed}`, "--timeout=120000", "--reporter=line", `--output=${folder()}`];
    await expectToPass("fastify", / 4 passed/, { script, args, env: { PORT: String(await freePort()) } });
  });
});

describeOnEngine("the Prisma app", () => {
  test("passes under Vitest, and its drift check sees nothing of ours", async () => {
    // Prisma downloads its schema engine unless it is given a file for it. `generate` never runs that file.
    const env = {
      PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
      CHECKPOINT_DISABLE: "1",
      PRISMA_HIDE_UPDATE_MESSAGE: "1",
    };
    await expectToPass("prisma", /Generated Prisma Client/, { script: "pretest", env });
    await expectToPass("prisma", /Tests +8 passed \(8\)/, { args: shuffledVitest });
  });
});
