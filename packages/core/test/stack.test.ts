import { setTimeout as delay } from "node:timers/promises";
import { container, defineFormula, network, stack, wait } from "@formulas/core";
import { expect, test } from "vitest";
import { describeOnEngine, failure, labelled, leftBy } from "../../../tools/testing/index.ts";
import { idle, image, script, web } from "./busybox.ts";

const fetchFrom = async (c, host) => (await c.exec(["wget", "-qO-", `http://${host}`])).stdout.trim();
const giving = (output) => defineFormula({ name: "given", acquire: () => output });

test("a stack's env has each member's address, and conventional names that only one member gives", async () => {
  const db = (n) =>
    giving({ url: `db://${n}`, host: "h", port: n, env: { DATABASE_URL: `db://${n}`, [`ONLY_${n}`]: "x" } });
  expect(await stack({ db: db(1), "read-onlyDb": db(2) }).use((s) => s.env)).toEqual({
    ...{ DB_URL: "db://1", DB_HOST: "h", DB_PORT: "1", ONLY_1: "x" },
    ...{ READ_ONLY_DB_URL: "db://2", READ_ONLY_DB_HOST: "h", READ_ONLY_DB_PORT: "2", ONLY_2: "x" },
  });
});

test("a stack refuses a key that is used twice", async () => {
  const twice = stack(async ({ add }) => ({ a: await add("db", giving({})), b: await add("DB", giving({})) }));
  expect((await failure(twice.start())).message).toContain("is used twice");
});

test("a member that is not awaited is waited for, fails the stack, or is named", async () => {
  const slow = defineFormula({ name: "slow", acquire: () => delay(50, { url: "slow://" }) });
  const broken = defineFormula({ name: "broken", acquire: () => Promise.reject(new Error("no")) });
  expect(await stack(({ add }) => add("db", slow) && {}).use((s) => s.env)).toEqual({ DB_URL: "slow://" });
  const stuck = stack(({ add }) => new Promise(() => void [add("a", slow), add("b", broken)]));
  expect((await failure(stuck.start())).details.member).toBe("b");
  const forgotten = stack(async ({ add }) => ({ db: add("db", slow) }));
  expect((await failure(forgotten.start())).message).toContain('lacks an `await` before add("db"');
});

describeOnEngine("networks and stacks", () => {
  test("containers on a network reach each other by alias, and the network goes even if one is still on it", async () => {
    const net = await network({ labels: { team: "red" } }).start();
    const server = await container({ ...web(), network: net, aliases: ["site"] }).start();
    expect(await container({ ...idle, network: net.name }).use((c) => fetchFrom(c, "site"))).toBe("hello");
    expect(await labelled("team=red")).toContain(`network ${net.name}`);
    await net.stop();
    await server.stop();
    expect(await leftBy()).toEqual([]);
  });

  test("the second member queries the first by its key, and they stop in reverse order", async () => {
    const aliveAtStop = [];
    const app = stack(async ({ add, defer }) => {
      const site = await add("site", container(web()));
      defer(async () => aliveAtStop.push(...(await leftBy()).map((line) => line.split(" ")[0])));
      const job = await add("job", container({ image, command: ["wget", "-qO-", "http://site"], wait: wait.exit() }));
      return { site, job };
    });
    await app.use(async ({ site, job, env }) => {
      expect(await job.logs()).toBe("hello\n");
      expect(env).toMatchObject({
        SITE_HOST: site.host,
        SITE_PORT: String(site.port(80)),
        SITE_TCP_80: String(site.port(80)),
      });
    });
    expect(aliveAtStop).toEqual(["container", "network"]);
    expect(await leftBy()).toEqual([]);
  });

  test("members start side by side, and a stranger's formula or an inner stack joins the network", async () => {
    const stranger = defineFormula({
      name: "stranger",
      acquire: async (scope) => ({ c: await scope.start(container(web())) }),
    });
    // It is ready only once the others are, so a start in order would never end.
    const client = container({
      ...idle,
      wait: wait.all(...["site", "inner"].map((host) => wait.command(["wget", "-qO-", `http://${host}`]))),
    });
    await stack({ client, site: stranger, more: stack({ inner: container(web()) }) }).use(async (s) => {
      expect(await fetchFrom(s.more.inner, "site")).toBe("hello");
    });
  });

  test("when one member fails, the others are cancelled and removed, and the error names it", async () => {
    const members = {
      fine: container(idle),
      slow: container({ ...idle, wait: wait.log("never"), timeout: 3_600_000 }),
      broken: container({ ...script("echo oh no; sleep 0.5; exit 2"), wait: wait.log("never") }),
    };
    const error = await failure(stack(members).start());
    expect(error).toMatchObject({ code: "CONTAINER_EXITED", details: { member: "broken", exitCode: 2 } });
    expect(error.message).toMatch(/member "broken".*oh no/s);
    expect(await leftBy()).toEqual([]);
  });
});
