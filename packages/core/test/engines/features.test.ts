import { container, network, wait } from "@formulas/core";
import { expect, onTestFinished, test } from "vitest";
import { describeOnEngine, failure, leftBy } from "../../../../tools/testing/index.ts";
import { idle } from "../busybox.ts";

const controlOf = (running) => running[Symbol.for("formulas.container")];

/** A double: the real engine, which claims to lack these features until the test ends. */
async function engineLacking(...features) {
  const engine = await container(idle).use((running) => controlOf(running).engine);
  engine.unsupported = Object.fromEntries(features.map((feature) => [feature, "It has no such thing."]));
  onTestFinished(() => {
    engine.unsupported = {};
  });
}

describeOnEngine("what an engine cannot do", () => {
  test("is refused by its name and with the reason, before anything is made", async () => {
    await engineLacking("ulimits", "volume mounts", "privileged", "pause", "exec as another user");
    const refused = [{ ulimits: { nofile: 64 } }, { mounts: [{ type: "volume", target: "/v", name: "never-made" }] }];
    const errors = await Promise.all(refused.map((options) => failure(container({ ...idle, ...options }).start())));
    expect(errors).toMatchObject(
      ["ulimits", "volume mounts"].map((name) => ({
        code: "INVALID_OPTION",
        message: `container(): ${name} cannot be used on this engine. It has no such thing.`,
      })),
    );
    expect(await leftBy()).toEqual([]);

    await container({ ...idle, privileged: false, mounts: [{ type: "tmpfs", target: "/t" }] }).use(async (running) => {
      for (const action of [running.pause, () => running.exec(["true"], { user: "1" })])
        expect((await failure(action)).message).toContain("It has no such thing.");
      expect((await running.exec(["true"])).exitCode).toBe(0);
    });
  });

  test("includes what is only part of an option, and each action", async () => {
    await engineLacking(
      "host port ranges",
      "relabel",
      "subnet",
      "certificate checks",
      "keep",
      "commit",
      "restart",
      "logs since a time",
    );
    const refused = [
      container({ ...idle, ports: [{ container: 80, host: "8080-8081" }] }),
      container({ ...idle, mounts: [{ type: "bind", source: ".", target: "/b", relabel: "shared" }] }),
      container({ ...idle, ports: [80], wait: wait.http(80, { tls: {} }) }),
      container({ ...idle, keep: true }),
      network({ subnet: "10.5.0.0/24" }),
    ];
    for (const formula of refused) expect((await failure(formula.start())).message).toContain("It has no such thing.");
    await container(idle).use(async (running) => {
      for (const action of [running.commit, running.halt, () => running.logs({ since: new Date() })])
        expect((await failure(action)).message).toContain("It has no such thing.");
    });
  });
});
