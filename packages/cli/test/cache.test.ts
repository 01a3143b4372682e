import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { describeOnEngine, folder } from "../../../tools/testing/index.ts";
import { bin, formulas, launchProgram, project } from "./project.ts";

const OWN_PASSWORD = "my-very-own-password";

// The stamp is random, so an equal one shows that init did not run again.
const stamps = (name, specifier) => `import { ${name} } from "${specifier}";
  const init = ["create table stamp as select gen_random_uuid()::text as value", ...process.argv.slice(2)];
  const formula = ${name}({ init: init.map((sql) => ({ sql })), password: process.env.OWN_PASSWORD });
  const read = async (db) => (await (await (await db.fork()).connect()).query("table stamp")).rows[0].value;
  console.log(await formula.use(read));`;

/** A CI runner: a state folder of its own, and so another default password. */
function runner(root) {
  const env = { FORMULAS_HOME: join(folder(), "home") };
  onTestFinished(() => void spawnSync(process.execPath, [bin, "prune"], { env: { ...process.env, ...env } }));
  return {
    cache: (...args) => formulas(["cache", ...args], root, env),
    async stamp(args = [], more = {}) {
      const program = launchProgram([process.execPath, "stamp.js", ...args], root, { ...env, ...more });
      const [line] = await Promise.all([program.line(), program.ended]);
      return line;
    },
  };
}

describeOnEngine("the cache in a folder", () => {
  test("gives another runner the warm starts and their layers, unless it is damaged", { tags: "slow" }, async () => {
    const root = project({ "stamp.js": stamps("postgres", "@formulas/postgres") }, ["postgres"]);
    const [first, second] = [runner(root), runner(root)];
    const stamp = await first.stamp();
    expect(await first.cache("save", "carried")).toMatchObject({ code: 0, stdout: "Saved 2 warm starts.\n" });

    cpSync(join(root, "carried"), join(root, "damaged"), { recursive: true });
    for (const blob of readdirSync(join(root, "damaged/blobs")))
      writeFileSync(join(root, "damaged/blobs", blob), "x", { flag: "r+" });
    expect(await second.cache("load", "damaged")).toMatchObject({
      code: 0,
      stdout: "Loaded no warm starts.\n",
      stderr: "formulas: passed over a warm start of postgres: one of its files is damaged\n",
    });

    expect(await second.cache("load", "carried")).toMatchObject({ stdout: "Loaded 2 warm starts.\n", stderr: "" });
    expect(await Promise.all([second.stamp(), second.stamp(["create table more ()"])])).toEqual([stamp, stamp]);
  });
});

test("a password of the user's own leaves the machine only on request, and the default one goes along", {
  tags: "slow",
}, async () => {
  const specifier = new URL("../../../formulas/postgres-embedded/dist/index.mjs", import.meta.url);
  const root = project({ "stamp.js": stamps("embeddedPostgres", specifier) });
  const [first, second] = [runner(root), runner(root)];
  const both = (one) => Promise.all([one.stamp(), one.stamp([], { OWN_PASSWORD })]);
  const [saved] = await Promise.all([both(first), second.stamp()]);

  const plain = await first.cache("save", "carried", "--json");
  expect(JSON.parse(plain.stdout).filter(({ passedOver }) => !passedOver)).toHaveLength(2);
  expect(plain.stderr).toMatch(/^formulas: passed over .* secret of your own.*--with-secrets\n$/);
  expect((await first.cache("save", "carried", "--with-secrets")).stdout).toBe("Saved 4 warm starts.\n");
  expect(readFileSync(join(root, "carried/formulas-cache.json"), "utf8")).not.toContain(OWN_PASSWORD);

  expect((await second.cache("load", "carried")).stderr).toContain("the default password is now the folder's");
  expect(await both(second)).toEqual(saved);
});

test.each([
  [undefined, "there is no such folder"],
  [{ "notes.txt": "" }, "it has no formulas-cache.json"],
  [{ "formulas-cache.json": '{"format":1,' }, "its formulas-cache.json is damaged"],
  [{ "formulas-cache.json": '{"format":2}' }, "another version of Formulas wrote it"],
])("a load passes over a folder with %j", async (files, reason) => {
  const path = files ? folder(files) : join(folder(), "none");
  const result = await formulas(["cache", "load", path], project(), { FORMULAS_HOME: folder() });
  expect(result).toMatchObject({ code: 0, stderr: expect.stringContaining(`passed over ${path}: ${reason}`) });
});

test("a save refuses a folder that holds other files", async () => {
  const path = folder({ "blobs/mine": "" });
  const result = await formulas(["cache", "save", path], project(), { FORMULAS_HOME: folder() });
  expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining("holds other files") });
  expect(readdirSync(path, { recursive: true })).toHaveLength(2);
});
