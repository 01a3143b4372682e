import { mailpit } from "@formulas/mailpit";
import { createTransport } from "nodemailer";
import { afterAll, beforeAll, beforeEach, expect, test, vi } from "vitest";
import { describeUnless, failure, missing } from "../../../tools/testing/index.ts";
import { image } from "../src/image.ts";

const absent = missing(image);

describeUnless(absent, "mailpit", () => {
  let server;
  let inbox;
  const send = (mail, options = server.config) =>
    createTransport(options).sendMail({ from: "shop@example.test", to: "ada@example.test", ...mail });

  beforeAll(async () => {
    if (absent) return;
    server = await mailpit().start();
    inbox = await server.connect();
  });
  beforeEach(() => server?.reset());
  afterAll(() => server?.stop());

  const rich = {
    from: "Shop <shop@example.test>",
    cc: "Grace H <grace@example.test>",
    bcc: "audit@example.test",
    subject: "Grüße",
    text: "one\n.\n..two\n",
    html: "<b>one</b>",
    headers: { "X-Order": "7" },
    attachments: [{ filename: "a.bin", content: Buffer.from([0, 255, 10]) }],
  };

  test("gives a whole message, also one that comes while the test waits under fake timers", async () => {
    await send({ subject: "Another" });
    vi.useFakeTimers();
    const waiting = inbox.waitFor({ to: "AUDIT@example.test", subject: /^Grü/ }, { timeout: 60_000 });
    vi.useRealTimers();
    await send(rich);
    expect(await waiting).toMatchObject({
      from: { name: "Shop", address: "shop@example.test" },
      cc: [{ name: "Grace H", address: "grace@example.test" }],
      bcc: [{ address: "audit@example.test" }],
      text: rich.text,
      html: rich.html,
      headers: { "x-order": ["7"] },
      attachments: [{ filename: "a.bin", content: rich.attachments[0].content }],
    });
    expect(await inbox.messages({ to: "da@example.test" })).toEqual([]);
  });

  test("takes mail by the URL and by the login in its variables", async () => {
    const { SMTP_URL, SMTP_HOST: host, SMTP_PORT: port, SMTP_USER: user, SMTP_PASS: pass } = server.env;
    await send({ subject: "1" }, SMTP_URL);
    await send({ subject: "2" }, { host, port, auth: { user, pass } });
    expect((await inbox.messages()).map(({ subject }) => subject)).toEqual(["1", "2"]);
  });

  test("says what did come when the wait ends, and refuses a misspelt filter", async () => {
    await send({ subject: "Welcome" });
    const error = await failure(inbox.waitFor({ subject: "Invoice" }, { timeout: 50 }));
    expect(error).toMatchObject({
      code: "WAIT_TIMEOUT",
      message: expect.stringContaining("to ada@example.test: Welcome"),
    });
    expect((await failure(inbox.messages({ subjct: "x" }))).message).toContain("Did you mean subject?");
  });

  test("a checkpoint brings back messages that a reset has deleted", async () => {
    await send(rich);
    await send({ subject: "Second" });
    const read = async () =>
      (await inbox.messages()).map(({ id, headers, ...rest }) => ({
        ...rest,
        names: Object.keys(headers).sort(),
        hops: headers.received.length,
      }));
    const before = await read();
    const saved = await server.checkpoint();
    await server.reset();
    expect(await read()).toEqual([]);
    await saved.restore();
    expect(await read()).toEqual(before);
  });

  test("can be attached to by its URL and by its container", async () => {
    await send({ subject: "Seen" });
    for (const target of [server.url, server.container])
      await mailpit.attach(target).use(async (same) => expect(await (await same.connect()).messages()).toHaveLength(1));
  });
});
