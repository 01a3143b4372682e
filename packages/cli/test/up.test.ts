import { execFileSync } from "node:child_process";
import { appendFileSync, existsSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "dotenv";
import fc from "fast-check";
import { expect, test } from "vitest";
import { folder } from "../../../tools/testing/index.ts";
import { formatDotenv } from "../src/dotenv.ts";
import { formulas, journal, launch, localConfig, project } from "./project.ts";

const env = { DATABASE_URL: "postgres://me:hunter22@db/app?a=1&b=2", NOTE: "it's # not\na comment" };
const args = ["up", "--dotenv", ".env.test", "--json"];

test("prints the connections, writes them for this user alone, and cleans up at Ctrl-C", async () => {
  const root = project(localConfig(env));
  const file = join(root, ".env.test");
  const { child, line, ended } = launch(["up", "--dotenv", ".env.test"], root);
  expect(await line()).toBe(`DATABASE_URL  ${env.DATABASE_URL}`);
  expect(parse(readFileSync(file))).toEqual(env);
  expect([statSync(file).mode & 0o777, journal(root)]).toEqual([0o600, "start "]);
  expect(await formulas(args, root)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("another `formulas up`"),
  });
  child.kill("SIGINT");
  expect(await ended).toMatchObject({ code: 0, stderr: "" });
  expect([existsSync(file), journal(root)]).toEqual([false, "start stop"]);
});

test("replaces the file of a killed run, and keeps one that the user has changed", async () => {
  const root = project(localConfig(env));
  const file = join(root, ".env.test");
  const killed = launch(args, root);
  expect(JSON.parse(await killed.line())).toEqual(env);
  killed.child.kill("SIGKILL");
  await killed.ended;

  const { child, line, ended } = launch(args, root);
  await line();
  appendFileSync(file, "MINE=1\n");
  child.kill("SIGTERM");
  expect((await ended).stderr).toContain(".env.test has been changed, so it stays");
  expect((await formulas(args, root)).code).toBe(1);
  expect(parse(readFileSync(file)).MINE).toBe("1");
});

test("refuses the user's file, a link and a missing folder before anything starts", async () => {
  const root = project({ ...localConfig(env), ".env": "MINE=1" });
  symlinkSync("nowhere", join(root, "link"));
  const results = await Promise.all(
    [".env", "link", "no/.env"].map((path) => formulas(["up", "--dotenv", path], root)),
  );
  expect(results).toMatchObject(
    [".env exists, and is left as it is", "link exists", "Cannot write no/.env"].map((words) => ({
      code: 1,
      stderr: expect.stringContaining(words),
    })),
  );
  expect([readFileSync(join(root, ".env"), "utf8"), journal(root)]).toEqual(["MINE=1", ""]);
});

test("a value that no quoting keeps intact stops the services, and is not shown", async () => {
  const root = project(localConfig({ PGPASSWORD: `it's "$ecret"` }));
  const { code, stdout, stderr } = await formulas(args, root);
  expect([code, stdout, journal(root), existsSync(join(root, ".env.test"))]).toEqual([1, "", "start stop", false]);
  expect(stderr).toContain('"PGPASSWORD" cannot be written');
  expect(stderr).not.toContain("ecret");
});

test("dotenv, Node and a shell read the same text from whatever is written", () => {
  const unit = fc.constantFrom(..."an= \t\n#'\"`$\\{}();&*~é", "$(echo x)", "\\n", "\nV0=");
  const values = fc.sample(fc.string({ unit, maxLength: 6 }), { seed: 1, numRuns: 500 });
  const writable = values.filter((value) => !value.endsWith("\\") && !(value.includes("'") && /["$\\`]/.test(value)));
  expect(writable.length).toBeGreaterThan(400);
  const variables = Object.fromEntries(writable.map((value, index) => [`V${index}`, value]));
  const file = join(folder(), ".env");
  writeFileSync(file, formatDotenv(variables));

  const print = ["--print", "JSON.stringify(process.env)"];
  const read = (program, ...words) => JSON.parse(execFileSync(program, words, { encoding: "utf8" }));
  expect(parse(readFileSync(file))).toEqual(variables);
  expect(read("sh", "-c", 'set -a; . "$0"; exec "$@"', file, process.execPath, ...print)).toMatchObject(variables);
  expect(read(process.execPath, `--env-file=${file}`, ...print)).toMatchObject(variables);
});
