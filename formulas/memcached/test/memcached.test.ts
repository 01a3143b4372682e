import { connect } from "node:net";
import { memcached } from "@formulas/memcached";
import { expect, test } from "vitest";
import { describeUnless, docker, missing, program } from "../../../tools/testing/index.ts";
import { image } from "../src/image.ts";

/** A plain socket, as the client library hides flags and bytes. */
function session({ host, port }) {
  const socket = connect(port, host).setEncoding("utf8");
  const chunks = socket[Symbol.asyncIterator]();
  async function say(commands) {
    socket.write(`${commands}mn\r\n`);
    let answer = "";
    for (let next = await chunks.next(); !next.done; next = await chunks.next()) {
      answer += next.value;
      if (answer.endsWith("MN\r\n")) break;
    }
    return answer;
  }
  return { say, close: () => socket.destroy() };
}

test("a login is refused, and not ignored", () => {
  expect(() => memcached({ password: "unheard" })).toThrow("password is not an option");
  expect(() => memcached.attach("memcache://example.invalid", { username: "me" })).toThrow("username is not an option");
  expect(() => memcached({ password: "unheard" })).not.toThrow("unheard");
});

describeUnless(missing(image), "memcached", () => {
  test("a reset brings back each item's bytes, flags and time to live, under an open connection", async () => {
    const long = "k%é".repeat(60);
    const year = Math.floor(Date.now() / 1000) + 365 * 24 * 3600;
    const many = Array.from({ length: 3000 }, (_, n) => `set key${n} 0 0 1 noreply\r\nv\r\n`).join("");
    const seed = `set ${long} 77 1000 7\r\nEN\r\n\0é\r\nset dated 0 ${year} 0\r\n\r\nms YSBi 1 b\r\nx\r\n${many}`;
    const run = (cache) => session(cache).say(`${seed}quit\r\n`);
    await memcached({ init: { run } }).use(async (cache) => {
      const { say, close } = session(cache);
      await say("flush_all\r\nset stray 0 0 1\r\nv\r\n");
      await cache.reset({ keepConnections: true });
      const answer = await say(`mg stray v\r\nmg ${long} f v t\r\nmg dated t\r\nmg YSBi b v\r\n`);
      expect(answer).toMatch(/^EN\r\nVA 7 f77 t\d{3,4}\r\nEN\r\n\0é\r\nHD t315\d{5}\r\nVA 1\r\nx\r\n/);
      const all = await say(`get ${Array.from({ length: 3000 }, (_, n) => `key${n}`).join(" ")}\r\n`);
      expect(all.match(/^VALUE/gm)).toHaveLength(3000);
      close();
    });
  });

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
