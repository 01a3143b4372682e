import { memcached } from "@formulas/memcached";
import { expect, test } from "vitest";
import { describeUnless, docker, missing, program } from "../../../tools/testing/index.ts";
import { image } from "../src/image.ts";

test("a login is refused, and not ignored", () => {
  expect(() => memcached({ password: "unheard" })).toThrow("password is not an option");
  expect(() => memcached.attach("memcache://example.invalid", { username: "me" })).toThrow("username is not an option");
  expect(() => memcached({ password: "unheard" })).not.toThrow("unheard");
});

describeUnless(missing(image), "memcached", () => {
  test("from CommonJS: flags, init, url and attach work, and a client lets go when the server dies", async () => {
    const source = `import { createRequire } from "node:module";
      const require = createRequire(process.cwd() + "/");
      const { memcached } = require("@formulas/memcached");
      const run = async (cache) => (await cache.connect()).set("seed", "é");
      const cache = await memcached({ args: ["--memory-limit=32"], init: { run } }).start();
      const seed = await new (require("memcache").Memcache)(cache.url).get("seed");
      const [stats] = (await (await (await memcached.attach(cache.container).start()).connect()).stats()).values();
      console.log(JSON.stringify({ id: cache.container.id, seed, limit: Number(stats.limit_maxbytes) }));`;
    const user = program(source, { cwd: import.meta.dirname });
    const { id, ...seen } = JSON.parse(await user.line());
    expect(seen).toEqual({ seed: "é", limit: 32 * 1024 * 1024 });
    await docker("kill", id);
    expect(await user.ended).toMatchObject({ code: 0, stderr: "" });
  });
});
