import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { text } from "node:stream/consumers";
import { container, defineFormula } from "@formulas/core";
import { postgres } from "@formulas/postgres";
import { createGlobalSetup, createTest } from "@formulas/vitest";
import { beforeAll, describe, expect, test } from "vitest";
import { describeOnEngine, docker, failure, folder, noEngine } from "../../../tools/testing/index.ts";

const fixtures = join(import.meta.dirname, "fixtures");
const programOf = (name, file) => join(dirname(createRequire(import.meta.url).resolve(`${name}/package.json`)), file);

async function node(args, env = {}) {
  const child = spawn(process.execPath, args, { cwd: fixtures, env: { ...process.env, NO_COLOR: "1", ...env } });
  const ended = new Promise((resolve) => child.on("close", resolve));
  const [code, ...streams] = await Promise.all([ended, text(child.stdout), text(child.stderr)]);
  return { code, output: streams.join("") };
}

/** Runs one of the projects in `fixtures` under a Vitest of its own. */
async function runProject(name, env = {}) {
  const scratch = folder({ journal: "" });
  const [journal, report] = [join(scratch, "journal"), join(scratch, "report.json")];
  const args = ["run", `--project=${name}`, "--reporter=default", "--reporter=json", `--outputFile.json=${report}`];
  const { code, output } = await node([programOf("vitest", "vitest.mjs"), ...args], { JOURNAL: journal, ...env });
  const tests = JSON.parse(readFileSync(report, "utf8")).testResults.flatMap((file) => file.assertionResults);
  const titles = (status) => tests.filter((one) => one.status === status).map(({ title }) => title);
  return { code, output, tests, titles, journal: readFileSync(journal, "utf8").trim().split("\n") };
}

describe("starts that are slower than the time-outs", () => {
  let run;
  beforeAll(async () => {
    run = await runProject("behaviour");
  });

  test("fail no test and no hook", () => {
    expect(run.code, run.output).toBe(0);
    expect(run.titles("passed")).toHaveLength(9);
  });

  test("are made once for each user, never for nobody, and all stop", () => {
    const used = ["direct", "behind", "built", "listed", "before", "around", "plain", "file", "untaken"];
    expect(run.journal.toSorted()).toEqual(used.flatMap((name) => [`start ${name}`, `stop ${name}`]).sort());
  });

  test("leave Vitest able to tell where each test is", () => {
    expect(run.tests.filter(({ location }) => !location).map(({ title }) => title)).toEqual([]);
  });
});

describeOnEngine("a file with Postgres and failing tests", () => {
  let run;
  beforeAll(async () => {
    if (!noEngine) run = await runProject("failures");
  });

  test("gives each test, repeat and retry a fork, also side by side", () => {
    expect(run.titles("passed"), run.output).toHaveLength(6);
    expect(run.titles("failed").every((title) => title.startsWith("fails"))).toBe(true);
  });

  test("shows the server's log for a failed test", () => {
    expect(run.output).toMatch(
      /log lines of db \(postgres:.*\) after "fails with a bad query":\n( {2}\|.*\n)*.*no_such_table/,
    );
  });

  test("shows the end of a stack member's log, masked, and only after a failure", () => {
    expect(run.output).toContain('of app.talker (busybox:latest) after "fails beside a stack":\n  | 112\n');
    expect(run.output).toContain("| the token is ***");
    expect(run.output).not.toContain('after "passes beside a stack"');
  });

  test("shows a compose service's log before the project goes", () => {
    expect(run.output).toContain(
      'of project.job (busybox:latest) after "fails beside a compose project":\n  | at work',
    );
  });

  test("tries a broken formula once, and gives its error to each test that needs it", () => {
    expect(run.journal).toEqual(["try broken"]);
    const failed = run.tests.filter(({ title }) => title.startsWith("fails to start"));
    expect(failed.map(({ failureMessages }) => failureMessages.join())).toEqual(
      Array(2).fill(expect.stringContaining("broken did not start: out of order")),
    );
  });
});

describeOnEngine("two files in one worker", () => {
  test("share the worker's fixtures and the server, but not the file's", async () => {
    const { code, output, journal } = await runProject("worker");
    expect(code, output).toBe(0);
    const servers = journal.filter((line) => line.startsWith("server "));
    const events = journal.filter((line) => !servers.includes(line));
    expect(events).toEqual(["start worker", "start file", "stop file", "start file", "stop file", "stop worker"]);
    expect(servers).toEqual([servers[0], servers[0]]);
    expect(await docker("ps", "-aq", `--filter=id=${servers[0].slice("server ".length)}`)).toBe("");
  });
});

describe("createGlobalSetup", () => {
  test("overrides the workers' variables, and puts the process's back", async () => {
    const { code, output, journal } = await runProject("global", { CACHE_URL: "redis://inherited" });
    expect(code, output).toBe(0);
    expect(journal).toEqual(["stop with redis://inherited"]);
  });

  test("refuses a formula without env, and stops it", async () => {
    let stops = 0;
    const acquire = (scope) => scope.defer(() => stops++) ?? {};
    const error = await failure(createGlobalSetup(defineFormula({ name: "bare", acquire }))({ config: {} }));
    expect([error.code, stops]).toEqual(["INVALID_OPTION", 1]);
  });
});

test.for([
  [
    { web: container({ image: "nginx" }) },
    'web cannot fork, so it needs a scope: { web: [formula, { scope: "file" }] }',
  ],
  [{ db: postgres }, "must be a formula, such as postgres() with its parentheses"],
  [{ db: [postgres(), { scope: "suite" }] }, 'db[1].scope must be "test" or "file" or "worker"'],
  [{ db: [postgres(), {}] }, "db[1].scope is missing"],
  [{ task: postgres() }, '"task" is not'],
  [postgres(), "give the formula a name"],
])("createTest refuses a bad argument: %$", async ([formulas, words]) => {
  expect(await failure(() => createTest(formulas))).toMatchObject({
    code: "INVALID_OPTION",
    message: expect.stringContaining(words),
  });
});

test("the types give each fixture, and refuse a formula that cannot fork and names no scope", async () => {
  expect(await node([programOf("typescript", "bin/tsc"), "-p", "types"])).toEqual({ code: 0, output: "" });
});
