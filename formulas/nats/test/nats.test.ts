import { nats } from "@formulas/nats";
import { expect, test } from "vitest";
import { describeUnless, docker, failure, missing, program } from "../../../tools/testing/index.ts";
import { image } from "../src/image.ts";

test("a password that the server would take for a hash is refused", () => {
  expect(() => nats({ password: "$2a$11$abc" })).toThrow("bcrypt");
});

describeUnless(missing(image), "nats", () => {
  test("a server that keeps refusing our login ends the start before its time is up", async () => {
    const error = await failure(nats({ args: ["--pass=another"], timeout: 600_000 }).start());
    expect(error).toMatchObject({
      code: "START_FAILED",
      message: expect.stringMatching(/refuses the login: Authorization/i),
    });
  });

  test("from CommonJS: flags, config and attach work, and a client lets go when the server dies", async () => {
    const source = `import { createRequire } from "node:module";
      const require = createRequire(process.cwd() + "/");
      const { nats } = require("@formulas/nats");
      const server = await nats({ jetstream: false, password: "-a=b c", args: ["--name", "mine"] }).start();
      await (await require("@nats-io/transport-node").connect(server.config)).close();
      const refusal = await nats.attach(server.url, { password: "wrong", timeout: 600000 }).start().catch((error) => error.code);
      const { info } = await (await nats.attach(server.container).start()).connect();
      console.log(JSON.stringify({ id: server.container.id, name: info.server_name, jetstream: info.jetstream, refusal }));`;
    const user = program(source, { cwd: import.meta.dirname });
    const { id, ...seen } = JSON.parse(await user.line());
    expect(seen).toEqual({ name: "mine", refusal: "START_FAILED" });
    await docker("kill", id);
    expect(await user.ended).toMatchObject({ code: 0, stderr: "" });
  });
});
