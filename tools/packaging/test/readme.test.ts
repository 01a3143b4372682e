// The README's examples, as they are written, in projects that its install line has made.
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { expect, test } from "vitest";
import { launch } from "../../../packages/runner/test/project.ts";
import { describeUnless, noEngine } from "../../testing/index.ts";
import { notPrepared, prepared } from "./prepared.ts";
import { findSamples } from "./samples.ts";

/** What the README's reader already has. */
const app = {
  "package.json": '{ "type": "module" }',
  "db/migrations/1_users.sql": "create table users (name text); insert into users values ('Ada');",
  "app.test.js": `
    import { Redis } from "ioredis";
    import pg from "pg";
    import { expect, test } from "vitest";

    const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });
    const cache = new Redis(process.env.REDIS_URL);
    test.each([1, 2])("begins clean: %i", { timeout: 60_000 }, async () => {
      expect([(await pool.query("delete from users")).rowCount, await cache.incr("n")]).toEqual([1, 1]);
    });`,
};

const samples = findSamples().filter(({ page }) => page === "README.md");
const nameOf = ({ path }) => path.slice("README.md/".length);
const isProgram = (sample) => nameOf(sample).startsWith("line-");

const noNpm12 = () => (existsSync(prepared("git-npm-12")) ? undefined : "only .ci/run installs with npm 12");
const installs = [
  { npm: "this machine's npm", project: "git", absent: notPrepared },
  { npm: "npm 12", project: "git-npm-12", absent: notPrepared ?? noNpm12(), runtime: "npm-12/node_modules/.bin" },
];

for (const { npm, project, absent, runtime } of installs) {
  describeUnless(absent ?? noEngine, `after the README's install with ${npm}`, () => {
    test("its configuration gives an app clean data, and its program runs", async () => {
      // Below the install, so that it finds the packages there.
      const cwd = join(prepared(project), "readme");
      // A program is written as JavaScript, which every version of Node runs.
      const files = samples.map((sample) => [isProgram(sample) ? `${nameOf(sample)}.js` : nameOf(sample), sample.code]);
      for (const [name, text] of [...Object.entries(app), ...files]) {
        mkdirSync(dirname(join(cwd, name)), { recursive: true });
        writeFileSync(join(cwd, name), text);
      }
      const node = runtime ? join(prepared(runtime), "node") : process.execPath;
      const env = { PATH: [dirname(node), process.env.PATH].join(delimiter), NO_COLOR: "1" };
      const suite = await launch([node, "../node_modules/vitest/vitest.mjs", "run"], cwd, env).ended;
      expect(suite).toMatchObject({ code: 0, output: expect.stringContaining("2 passed") });

      const programs = samples.filter(isProgram);
      expect(programs).not.toEqual([]);
      for (const program of programs)
        expect(await launch([node, `${nameOf(program)}.js`], cwd, env).ended).toMatchObject({ code: 0 });
    });
  });
}
