import { expect, test } from "vitest";
import { leftBy, missing } from "../../testing/index.ts";
import { add, addRow, click, code, describeInBrowser, field, select, visit } from "./browser.ts";
import { catalog } from "./catalog.ts";
import { consumer } from "./consumer.ts";
import { fixture } from "./samples.ts";

const images = [
  catalog.get("postgres").service.image,
  catalog.get("redis").service.image,
  "postgres:17",
  "redis:8",
  "busybox:latest",
];

/** Runs the page's script with more lines at its end, as its comment invites, and gives what it printed. */
async function runScript(page, lines, files = {}) {
  await page.getByRole("tab", { name: "Script" }).click();
  const node = consumer({ ...files, "services.mts": `${await code(page)}${lines}\nconsole.log(process.pid);` });
  const printed = (await node("--import=tsx", "services.mts")).trim().split("\n");
  expect(await leftBy(Number(printed.pop()))).toEqual([]);
  return printed;
}

describeInBrowser(
  "generated code on the engine",
  () => {
    test("runs a stack that was put together on the page, as a script, a test file and a configuration", {
      tags: "slow",
    }, async () => {
      const note = `"'\`\${HOME} <b>&amp;\\`;
      const page = await visit();
      await add(page, "redis");
      await add(page, "custom");
      await field(page, "Image").fill("busybox:latest");
      const serve = 'mkdir /www && printf "%s\\n" "$NOTE" "$CACHE" > /www/index.html && exec httpd -f -p 80 -h /www';
      for (const value of ["sh", "-c", serve]) await addRow(page, "Command", { value });
      await addRow(page, "Variables", { name: "NOTE", value: note });
      await field(page, "Ready when").selectOption("http");
      await field(page, "URL variable").fill("SITE_URL");

      await page.getByRole("tab", { name: "Vitest" }).click();
      const tests = consumer({ "services.test.ts": await code(page) });
      expect(await tests("node_modules/vitest/vitest.mjs", "run")).toMatch(/Tests +2 passed/);

      await addRow(page, "Variables", { name: "CACHE", source: "redis.internal.url" });
      const printed = await runScript(page, "console.log((await (await fetch(services.site.url)).text()).trim());");
      expect(printed.slice(-2)).toEqual([note, expect.stringMatching(/^redis:\/\/.+@redis:6379/)]);

      await page.getByRole("tab", { name: "Config" }).click();
      const cli = consumer({ "formulas.config.ts": await code(page) });
      const command = [
        process.execPath,
        "-e",
        "fetch(process.env.SITE_URL).then((answer) => answer.text()).then(console.log)",
      ];
      expect(await cli("node_modules/@formulas/cli/bin/formulas.js", "run", "--", ...command)).toContain(note);
    });

    test("runs an imported compose file", { tags: "slow" }, async () => {
      const page = await visit();
      await click(page, "Import");
      await field(page, "Or paste its text").fill(fixture("compose.yaml"));
      await click(page, "Import the text");
      await select(page, "web");
      const lines = `
        const { db, cache, web } = services;
        console.log((await (await db.connect()).query("select id, current_user, current_database(), current_setting('max_connections') from orders")).rows.map(Object.values).join());
        console.log(String(await (await cache.connect()).config("GET", "maxmemory")));
        console.log((await (await fetch(\`http://\${web.host}:\${web.port(8080)}\`)).text()).trim());
        console.log((await web.exec(["sh", "-c", "echo $RELEASE $REDIS_URL"])).stdout.trim());`;
      const printed = await runScript(page, lines, {
        "schema.sql": "create table orders (id int);",
        "web/Dockerfile": fixture("Dockerfile"),
      });
      expect(printed.slice(-4)).toEqual([
        "7,shop,orders,50",
        "maxmemory,67108864",
        "hello",
        expect.stringMatching(/^1\.10 redis:.*cache-word@cache:6379/),
      ]);
    });
  },
  missing(...images),
);
