// fixtures/home-v1 is state in format 1. Every later release must open it, so it is never edited.
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { defineDriver, defineLocalService } from "@formulas/core/service";
import { afterEach, expect, test, vi } from "vitest";
import { eventually, folder } from "../../../tools/testing/index.ts";
import { endEarly } from "../src/lifetime/sharing/ending.ts";
import { listShares } from "../src/lifetime/sharing/list.ts";
import { bounds as cacheBounds, listEntries } from "../src/service/warm-starts/entries.ts";
import { coreProgram } from "./busybox.ts";

afterEach(() => vi.unstubAllEnvs());

async function homeOfVersion1() {
  const source = join(import.meta.dirname, "fixtures/home-v1");
  const home = folder({ "cache/data@saved/a": "", "left-by-an-owner/a": "", "left-by-a-share/a": "" });
  const program = coreProgram('console.log((await import("@formulas/core/toolkit")).processStamp())');
  const [stamp] = await Promise.all([program.line(), program.ended]);
  // A stamp of version 0.1: the first five fields, and a random one.
  const ended = [...stamp.split(".").slice(0, 5), "0a1b2c3d4e5f"].join(".");
  for (const file of readdirSync(source, { recursive: true, withFileTypes: true }).filter((one) => one.isFile())) {
    const target = join(home, relative(source, file.parentPath));
    mkdirSync(target, { recursive: true });
    const text = readFileSync(join(file.parentPath, file.name), "utf8")
      .replaceAll("<home>", home)
      .replaceAll("<ended>", ended);
    writeFileSync(join(target, file.name === "ledger" ? ended : file.name), text);
  }
  vi.stubEnv("FORMULAS_HOME", home);
  return home;
}

/** Runs a program that has a guard, which then tidies the state folder. */
function runGuard(home) {
  const acquire = `(scope) => (removeFolderWith(scope, ${JSON.stringify(folder())}), {})`;
  const source = `import { removeFolderWith } from "@formulas/core/service"; await core.defineFormula({ name: "x", acquire: ${acquire} }).use(() => {});`;
  return coreProgram(source, { FORMULAS_HOME: home }).ended;
}

// A double: a service with no server, which only reports the password that it was given.
const echoService = defineLocalService({
  name: "echo",
  packageVersion: "1",
  driver: defineDriver({
    name: "echo",
    schemes: ["echo"],
    port: 1,
    load: async () => {},
    url: () => "echo://",
    parse: () => ({}),
    env: () => ({}),
  }),
  options: {},
  defaults: {},
  binaries: async () => "",
  launch: async (_, { password }) => ({ address: { host: "", port: 1, password } }),
});
const defaultPassword = () => echoService({ cache: false }).use(({ password }) => password);

test("state of format 1 opens whole, and is cleaned up in its time", async () => {
  const home = await homeOfVersion1();
  expect(await defaultPassword()).toBe("0123456789abcdef0123456789abcdef");
  expect(listEntries()).toMatchObject([
    { entry: { name: "embeddedPostgres", bytes: 31_457_280, snapshot: { value: { name: "formulas_snapshot" } } } },
  ]);
  const shares = await listShares();
  expect(shares).toMatchObject([{ holders: "ended", value: { port: 5432 } }]);

  await endEarly(shares[0].folder);
  await runGuard(home);
  await eventually(() => expect(readdirSync(home).filter((name) => name.startsWith("left-by"))).toEqual([]));
  await eventually(() => expect(readdirSync(join(home, "cache"))).toEqual([]));
});

test("the default password is made once, is private, and is replaced if it is damaged", async () => {
  const home = folder();
  vi.stubEnv("FORMULAS_HOME", home);
  const first = await defaultPassword();
  expect([await defaultPassword(), statSync(join(home, "password-v1")).mode & 0o777]).toEqual([first, 0o600]);
  writeFileSync(join(home, "password-v1"), "\0\0");
  expect(await defaultPassword()).toMatch(new RegExp(`^(?!${first})[0-9a-f]{32}$`));
});

test("over its size, the cache loses the least recently used entry, and a later format's is left alone", async () => {
  const home = folder({ "cache/later.json": '{"format":2}' });
  const stores = [0, 1, 2, 3, 4].map((n) => {
    const store = { kind: "directory", path: folder() };
    const record = join(home, `cache/${n}.json`);
    writeFileSync(
      record,
      JSON.stringify({ format: 1, store, seal: "", bytes: cacheBounds.totalBytes / 4, created: Date.now() }),
    );
    const lastUsed = n === 2 ? 1000 : 2000 + n;
    utimesSync(record, lastUsed, lastUsed);
    return store.path;
  });
  await runGuard(home);
  await eventually(() => expect(stores.map(existsSync)).toEqual([true, true, false, true, true]));
  expect(existsSync(join(home, "cache/later.json"))).toBe(true);
});
