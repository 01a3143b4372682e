// Bun and Deno. `npm run test:engines` installs them, and names their folder in FORMULAS_TEST_RUNTIMES.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { describeUnless, eventually, folder, leftBy } from "../../../../tools/testing/index.ts";
import { web } from "../busybox.ts";
import { corePackage } from "./surroundings.ts";

const bin = process.env.FORMULAS_TEST_RUNTIMES;

const source = `import { createServer } from "node:http";
import { container } from ${JSON.stringify(join(corePackage, "dist/index.mjs"))};
const server = createServer((_, response) => response.end("outside"));
await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
const { port } = server.address();
const c = await container({ ...${JSON.stringify(web("echo up"))}, hostPorts: [port], files: [{ target: "/a", content: "a" }] }).start();
console.log(JSON.stringify({
  pid: process.pid,
  page: await (await fetch("http://" + c.host + ":" + c.port(80))).text(),
  counted: (await c.exec(["wc", "-c"], { stdin: "x".repeat(1_000_000) })).stdout,
  fetched: (await c.exec(["wget", "-qO-", "http://host.docker.internal:" + port])).stdout,
  file: String(await c.copyFrom("/a")),
  log: await c.logs(),
}));
server.close();`;

describeUnless(!bin && "Bun and Deno are installed by `npm run test:engines`", "other runtimes", () => {
  test.each([["bun"], ["deno", "run", "--allow-all"]])(
    "%s works, ends by itself, and has a guard",
    async (name, ...args) => {
      const env = { ...process.env, DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
      const child = spawn(join(bin, name), [...args, "main.mjs"], {
        cwd: folder({ "main.mjs": source }),
        env,
        stdio: ["ignore", "pipe", "inherit"],
      });
      onTestFinished(() => void child.kill("SIGKILL"));
      const [output, [code]] = await Promise.all([child.stdout.toArray(), once(child, "exit")]);
      expect(code).toBe(0);
      const { pid, ...seen } = JSON.parse(output.join(""));
      expect(seen).toEqual({ page: "hello\n", counted: "1000000\n", fetched: "outside", file: "a", log: "up\n" });
      await eventually(async () => expect(await leftBy(pid)).toEqual([]));
    },
  );
});
