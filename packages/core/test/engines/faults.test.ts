import { createServer as createWebServer } from "node:http";
import { createServer } from "node:net";
import { container, defineFormula, network } from "@formulas/core";
import { findEngine, takeInventory } from "@formulas/core/toolkit";
import { expect, test } from "vitest";
import { describeUnless, eventually, failure, leftBy } from "../../../../tools/testing/index.ts";
import { coreProgram, get, idle, script, web } from "../busybox.ts";
import { answer, engineDouble, noDouble, realSocket } from "./engine-double.ts";
import { listen, setEnv } from "./surroundings.ts";

async function behindDouble() {
  const double = await engineDouble();
  setEnv({ DOCKER_HOST: double.url });
  return double;
}

describeUnless(noDouble, "behind a double of the engine", () => {
  test("a cut response or stream is an error that says so, and the next call works", async () => {
    const double = await behindDouble();
    const port = await listen(createWebServer((_, response) => response.end("hello")));
    await container({ ...script("echo up; exec sleep 600"), hostPorts: [port] }).use(async (c) => {
      const wasCut = { code: "ENGINE_UNAVAILABLE", message: expect.stringContaining("the connection was cut") };
      double.intercept = (_, { client }) =>
        !client.end("HTTP/1.1 200 OK\r\nApi-Version: 1.41\r\nContent-Length: 99\r\n\r\n{");
      const calls = [
        c.inspect,
        c.logs,
        () => c.copyFrom("/etc/passwd"),
        () => c.copyTo([{ target: "/a", content: "a" }]),
      ];
      for (const call of calls) {
        expect(await failure(call)).toMatchObject(wasCut);
        // The failure has the version asked for again, which must not be what is cut next.
        const { intercept } = double;
        double.intercept = undefined;
        await c.inspect();
        double.intercept = intercept;
      }
      double.intercept = undefined;

      const following = async () => {
        for await (const _ of c.follow()) double.cutAll();
      };
      expect(await failure(following)).toMatchObject(wasCut);
      expect(await failure(c.exec(["sh", "-c", "echo half; sleep 600"], { onOutput: double.cutAll }))).toMatchObject(
        wasCut,
      );
      expect((await c.exec(["wget", "-qO-", `http://host.docker.internal:${port}`])).stdout).toBe("hello");
    });
    expect(await leftBy()).toEqual([]);
  });

  test("an engine that goes away fails a wait at once, and is used again when it is back", async () => {
    const double = await behindDouble();
    const running = await container(web()).start();
    await double.down();
    expect((await failure(running.exec(["true"]))).code).toBe("ENGINE_UNAVAILABLE");
    expect((await failure(container(idle).start())).message).toMatch(/does not answer.*docker info/s);
    await double.up();
    expect((await running.exec(["true"])).exitCode).toBe(0);
    await running.stop();

    double.intercept = (line, { client }) => (line.endsWith("/wait") ? !client.destroy() : undefined);
    const never = container({ ...idle, ports: [80], timeout: 170_000 });
    expect((await failure(never.start())).code).toBe("ENGINE_UNAVAILABLE");
    expect(await leftBy()).toEqual([]);
  });

  test("a container that Podman removes during a look at it counts as gone", async () => {
    const double = await behindDouble();
    await container(idle).use(async ({ id, name }) => {
      const isListed = async () => (await takeInventory()).items.some((item) => item.name === name);
      expect(await isListed()).toBe(true);
      const message = `container ${id} does not exist in database: no such container`;
      double.intercept = (line, { client }) =>
        line.includes(`/containers/${id}/json`) ? answer(client, 500, { message }) : undefined;
      expect(await isListed()).toBe(false);
      double.intercept = undefined;
    });
  });

  test("an engine that ignores label filters has nothing removed but what has the label", async () => {
    const double = await behindDouble();
    const value = String(Math.random());
    await using ours = await container({ ...idle, labels: { doomed: value } }).start();
    await using other = await container({ ...idle, labels: { doomed: "not this one" } }).start();
    // The double lets no other removal through, since the engine is shared.
    double.intercept = (line, { client }) =>
      /^(DELETE|POST)/.test(line) && !line.includes(ours.id)
        ? answer(client, 404, {})
        : line.replace(/filters=[^&]*/, "");
    double.requests.length = 0;
    const engine = await findEngine();
    await defineFormula({ name: "doomed", acquire: (scope) => engine.ownLabelled(scope, "doomed", value) }).use(
      () => {},
    );
    double.intercept = undefined;
    expect(double.requests.filter((line) => line.startsWith("DELETE") && !line.includes(ours.id))).toEqual([]);
    expect((await failure(ours.inspect())).message).toMatch(/no such container/i);
    expect((await other.inspect()).State.Running).toBe(true);
  });

  test("clean-up after a kill asks the engine for no helper: no image, container or command", async () => {
    const double = await behindDouble();
    const user = coreProgram("await core.container(idle).start(); console.log('up'); await stay();");
    await user.line();
    user.child.kill("SIGKILL");
    setEnv({ DOCKER_HOST: `unix://${realSocket}` });
    await eventually(async () => expect(await leftBy(user.pid)).toEqual([]));
    const made = double.requests.flatMap((line) => /^POST .*\/(\w+\/create|exec)\b/.exec(line)?.[1] ?? []);
    expect(made).toEqual(["containers/create"]);
  });

  test("a random port that turns out to be taken is chosen again, and a fixed one is an error", async () => {
    const double = await behindDouble();
    let refusals = 2;
    double.intercept = (line, { client }) =>
      line.endsWith("/start") && refusals-- > 0
        ? answer(client, 500, { message: "bind: address already in use" })
        : undefined;
    expect(await container(web()).use(get)).toBe("hello");

    const host = await listen(createServer());
    const error = await failure(container({ ...web(), ports: [{ container: 80, host }] }).start());
    expect(error).toMatchObject({ code: "START_FAILED", message: expect.stringContaining("Leave out `host`") });
    expect(await leftBy()).toEqual([]);
  });

  test("a proxy's page in the place of the engine's answer counts as no engine", async () => {
    const double = await behindDouble();
    await findEngine();
    double.intercept = (_, { client }) => answer(client, 502, "Bad Gateway");
    expect((await failure(network().start())).code).toBe("ENGINE_UNAVAILABLE");
  });
});
