import { existsSync } from "node:fs";
import { join } from "node:path";
import { fateOf, processStamp } from "@formulas/core/toolkit";
import { expect, test } from "vitest";
import { describeOnEngine, eventually } from "../../../tools/testing/index.ts";
import { expectNothingLeft } from "../../runner/test/project.ts";
import { freePort } from "../src/app-server/ready.ts";
import { launch, project, read, run, servers, spec } from "./project.ts";
import { counts, specs } from "./specs.ts";

// Nothing can connect to this, so a test fails if it is used.
const inherited = { REDIS_URL: "not a URL" };
const one = { "one.spec.js": spec('test("one", async ({ request }) => expect(await add(request)).toBe("seed"));') };
const noServices = {
  "formulas.config.ts": `
    import { defineFormula } from "@formulas/core";
    export default defineFormula({ name: "nothing", acquire: () => ({ env: { A: "1" }, async reset() {} }) });`,
};
const allEnd = (pids) =>
  eventually(() => expect(pids.filter((pid) => fateOf(processStamp(pid)) !== "ended")).toEqual([]));

describeOnEngine("clean data behind the app's server", () => {
  test("with a server for each worker", { tags: "slow" }, async () => {
    const appServer = { command: "node server.js once", path: "/", env: inherited };
    const root = project({ workers: 2, retries: 1, use: { appServer } }, specs);
    const { code, output } = await run("playwright test", root, inherited);
    expect(code, output).toBe(0);
    expect(JSON.parse(read(root, "report.json")).stats).toMatchObject(counts);
    expect(servers(root).length).toBeGreaterThan(1);
    await allEnd(servers(root));
  });

  test("with one webServer, which lives through all resets and a retry", { tags: "slow" }, async () => {
    const port = await freePort();
    const webServer = {
      command: "formulas run -- node server.js once",
      port,
      env: { PORT: String(port) },
      timeout: 170_000,
    };
    const root = project({ workers: 1, retries: 1, webServer }, specs);
    const { code, output } = await run("playwright test", root, inherited);
    expect(code, output).toBe(0);
    expect(JSON.parse(read(root, "report.json")).stats).toMatchObject(counts);
    expect(servers(root)).toHaveLength(1);
  });

  test("with `formulas run` around Playwright", { tags: "slow" }, async () => {
    const port = await freePort();
    const twice = spec(`for (const n of [1, 2])
      test("test " + n, async ({ request }) => expect(await add(request, "a")).toBe("seed a"));`);
    const root = project({ workers: 1, webServer: { command: "node server.js", port } }, { "a.spec.js": twice });
    const { code, output } = await run("formulas run -- playwright test", root, { PORT: String(port) });
    expect([code, output]).toEqual([0, expect.stringContaining("2 passed")]);
  });

  test("a server that dies fails its test with its last words, and one outlives no killed worker", {
    tags: "slow",
  }, async () => {
    const files = {
      "a.spec.js": spec(`
        test("crash", async ({ request }) => {
          const shell = Number(await add(request, "crash"));
          await expect.poll(() => { try { process.kill(shell, 0); } catch { return "gone"; } }, { timeout: 0 }).toBe("gone");
          await add(request).catch(() => {});
        });
        test("killed", async ({ request }) => {
          await add(request, "a");
          process.kill(process.pid, "SIGKILL");
        });
        test("next", async ({ request }) => expect(await add(request)).toBe("seed"));`),
    };
    const root = project({ workers: 1, use: { appServer: "node server.js && true" } }, files);
    const { output } = await run("playwright test", root);
    expect(output).toMatch(/exited with code 7.*last words/s);
    expect(output).toMatch(/2 failed.*1 passed/s);
    await allEnd(servers(root));
    await expectNothingLeft(output);
  });
});

test("several workers on the one database of `formulas run` are refused", async () => {
  const root = project({ workers: 2 }, { ...one, ...noServices });
  const { code, output } = await run("formulas run -- playwright test", root);
  expect([code, output]).toEqual([1, expect.stringMatching(/2 workers would share the one database.*workers: 1/s)]);
});

test("a webServer that lacks the services is refused, although `formulas up` runs in the project", async () => {
  const root = project({ webServer: [{ command: "sleep 170" }] }, { ...one, ...noServices });
  await launch("formulas up --json", root).printed(/"A"/);
  const { code, output } = await run("playwright test", root);
  expect([code, output]).toEqual([
    1,
    expect.stringContaining("`webServer` was not started with these tests' services"),
  ]);
});

test("each fault of an appServer is named, and a port that was lost is replaced", { tags: "slow" }, async () => {
  const projects = [
    { command: "echo no such table; exit 3" },
    { command: "sleep 170", timeout: 200 },
    { comand: "npm start" },
    { command: "node late.js" },
  ].map((appServer, index) => ({ name: `p${index}`, use: { appServer } }));
  const late = `
    const listen = () => require("http").createServer((_, response) => response.end("seed")).listen(process.env.PORT);
    if (require("fs").existsSync("tried")) listen();
    else require("fs").writeFileSync("tried", ""), console.error("listen EADDRINUSE :::" + process.env.PORT);`;
  const root = project({ workers: 1, projects }, { ...one, ...noServices, "late.js": late });
  const { output } = await run("playwright test", root);
  expect(output).toMatch(/exited with code 3.*no such table/s);
  expect(output).toContain("The server must take its port from PORT");
  expect(output).toMatch(/comand.*command/);
  expect(output).toMatch(/3 failed.*1 passed/s);
});

test("a configuration that fails ends the run with one error, and a listing starts nothing", async () => {
  const config = 'require("fs").writeFileSync("loaded", ""); throw new Error("broken");';
  const root = project({}, { ...one, "formulas.config.ts": config });
  expect(await run("playwright test --list", root)).toMatchObject({ code: 0 });
  expect(existsSync(join(root, "loaded"))).toBe(false);
  const { code, output } = await run("playwright test", root);
  expect([code, output]).toEqual([1, expect.stringContaining("Could not load formulas.config.ts: broken")]);
});
