import { execFile } from "node:child_process";
import { realpathSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { beforeAll, expect, test } from "vitest";
import { describeOnEngine, eventually, folder, leftBy } from "../../testing/index.ts";
import { compile, strictProject } from "./compiler.ts";
import { findSamples, writeProject } from "./samples.ts";

const samples = findSamples();
const home = realpathSync(folder());
let project;

beforeAll(() => {
  writeProject(home, samples);
  const files = samples.map(({ path }) => join(home, path));
  project = compile(home, files, { ...strictProject, skipLibCheck: true, allowImportingTsExtensions: true });
});

test.each([...new Set(samples.map(({ page }) => page))])("type-checks %s", (page) => {
  const errors = samples
    .filter((sample) => sample.page === page)
    .flatMap(({ path, line }) =>
      project.errorsIn(join(home, path)).map((it) => `${page}:${line + it.line}: ${it.message}`),
    );
  expect(errors).toEqual([]);
});

describeOnEngine("the whole programs", () => {
  const programs = samples.filter(({ runs }) => runs);

  test("are marked `ts run`", () => {
    expect(programs).not.toEqual([]);
  });

  for (const { page, line, path } of programs) {
    test(`${page}:${line} runs, and leaves nothing`, { tags: "slow" }, async ({ signal }) => {
      const file = join(home, path.replace(/ts$/, "js"));
      const running = promisify(execFile)(process.execPath, [file], { cwd: folder(), signal });
      await running;
      await eventually(async () => expect(await leftBy(running.child.pid)).toEqual([]));
    });
  }
});
