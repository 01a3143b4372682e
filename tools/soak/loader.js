// One process of the load: `node --expose-gc loader.js <job> <count>`. It prints its figures as JSON.
import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { get } from "node:http";
import { container, wait } from "@formulas/core";

const image = "busybox:latest";
const server = container({ image, command: ["httpd", "-f", "-p", "80"], ports: [80] });

/**
 * Not with `fetch`, which keeps a pool of about 20 kB for each port that it has ever asked.
 * @param {import("@formulas/core").Container<80>} c
 */
async function ask(c) {
  const [response] = await once(get({ host: c.host, port: c.port(80), agent: false }), "response");
  await response.toArray();
}

async function usage() {
  await new Promise((resolve) => setTimeout(resolve, 300));
  globalThis.gc?.();
  const handles = existsSync("/proc/self/fd")
    ? readdirSync("/proc/self/fd").length
    : process.getActiveResourcesInfo().length;
  const { heapUsed, rss } = process.memoryUsage();
  return { handles, heap: heapUsed / 2 ** 20, resident: rss / 2 ** 20 };
}

/** @type {Record<string, (count: number) => Promise<object>>} */
const jobs = {
  /** Starts in turn, with the usage after the first fifth and at the end. */
  async inTurn(count) {
    let early;
    for (let n = 1; n <= count; n++) {
      await server.use(ask);
      if (n === Math.ceil(count / 5)) early = await usage();
    }
    return { early, late: await usage() };
  },
  async atOnce(count) {
    const all = await Promise.all(Array.from({ length: count }, () => server.start()));
    await Promise.all(all.map(ask));
    await Promise.all(all.map((one) => one.stop()));
    return { started: all.length };
  },
  /** `count` MB of log, half in lines and half as one endless line, seen by a wait and by `onLog`; then as much from exec. */
  async flood(count) {
    const half = String(count * 500_000);
    const command = [
      "sh",
      "-c",
      'yes "$(printf %0999d 0)" | head -c "$0"; head -c "$0" /dev/zero | tr "\\0" x; echo; echo done; sleep 600',
      half,
    ];
    let logged = 0;
    let executed = 0;
    const onLog = (/** @type {string} */ line) => {
      logged += line.length;
    };
    const refusal = await container({ image, command, onLog, wait: wait.log(/^done$/), timeout: 900_000 }).use(
      async (c) => {
        await c.exec(["dd", "if=/dev/zero", "bs=1000000", `count=${count}`], {
          onOutput: ({ length }) => (executed += length),
        });
        const peak = process.resourceUsage().maxRSS / 1024;
        return {
          peak,
          logs: await c.logs().then(
            () => "read whole",
            ({ message }) => message,
          ),
        };
      },
    );
    return { logged, executed, ...refusal };
  },
};

console.log(JSON.stringify(await jobs[process.argv[2] ?? ""]?.(Number(process.argv[3]))));
