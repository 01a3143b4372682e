// The cloud services under Jest's one line, from CommonJS. The uploads example has Vitest's.
// @module-tag slow
import { expect, test } from "vitest";
import { image as moto } from "../../../formulas/aws/src/image.ts";
import { image as azurite } from "../../../formulas/azurite/src/image.ts";
import { image as mailpit } from "../../../formulas/mailpit/src/image.ts";
import { absent as noOpensearch } from "../../../formulas/opensearch/test/image.ts";
import { image as seaweedfs } from "../../../formulas/s3/src/image.ts";
import { image as vault } from "../../../formulas/vault/src/image.ts";
import { expectNothingLeft, launch, project, tellsHost } from "../../../packages/runner/test/project.ts";
import { describeUnless, missing } from "../../testing/index.ts";

/** For each service: a function body that adds one thing called `name`, and counts what is there. */
const counters = {
  aws: `
    const { SQSClient, CreateQueueCommand, ListQueuesCommand } = sdk("aws", "@aws-sdk/client-sqs");
    const queues = new SQSClient();
    await queues.send(new CreateQueueCommand({ QueueName: name }));
    return (await queues.send(new ListQueuesCommand())).QueueUrls.length;`,
  s3: `
    const { PutObjectCommand, ListObjectsV2Command } = sdk("s3", "@aws-sdk/client-s3");
    const Bucket = process.env.S3_BUCKET;
    await client.send(new PutObjectCommand({ Bucket, Key: name, Body: "x" }));
    return (await client.send(new ListObjectsV2Command({ Bucket }))).Contents.length;`,
  mailpit: `
    const message = { From: { Email: "a@example.test" }, To: [{ Email: "b@example.test" }], Subject: name };
    await fetch(process.env.MAILPIT_WEB_URL + "/api/v1/send", { method: "POST", body: JSON.stringify(message) });
    await client.waitFor({ subject: name }, { timeout: 60000 });
    return (await client.messages()).length;`,
  azurite: `
    await client.createContainer(name);
    return (await client.listContainers().byPage().next()).value.containerItems.length;`,
  vault: `
    await client.putSecret("secret/" + name, { a: 1 });
    return (await client.list("secret/metadata")).length;`,
  opensearch: `
    await client.index({ index: "things", body: { name }, refresh: true });
    return (await client.count({ index: "things" })).body.count;`,
};

const testsOf = (kinds) => `
  const { randomUUID } = require("node:crypto");
  const services = require("@formulas/jest").connections(require("./formulas.config.js"));
  const sdk = (home, name) => require(require.resolve(name, { paths: [require.resolve("@formulas/" + home)] }));
  const counters = { ${kinds.map((kind) => `async ${kind}(client, name) { ${counters[kind]} }`)} };
  for (const [kind, count] of Object.entries(counters))
    test.each([1, 2])(kind + " begins clean: %i", async () =>
      expect(await count(await services[kind].connect(), randomUUID())).toBe(1));`;

const groups = [
  { kinds: ["aws", "s3", "mailpit", "azurite", "vault"], absent: missing(moto, seaweedfs, mailpit, azurite, vault) },
  { kinds: ["opensearch"], absent: noOpensearch },
];

for (const { kinds, absent } of groups) {
  describeUnless(absent, kinds.join(", "), () => {
    test("each test in each of Jest's workers has data of its own", { timeout: 600_000 }, async () => {
      const members = kinds.map((kind) => `${kind}: require("@formulas/${kind}").${kind}()`);
      const files = {
        "package.json": JSON.stringify({
          jest: { testEnvironment: "@formulas/jest", transform: {}, cacheDirectory: "<rootDir>/node_modules/.cache" },
        }),
        "formulas.config.js": `${tellsHost}\nmodule.exports = { ${members} };`,
        "a.test.js": testsOf(kinds),
        "b.test.js": testsOf(kinds),
      };
      const root = project(files, ["@formulas/jest", "jest", ...kinds]);
      const flags = ["--maxWorkers=2", "--testTimeout=120000", "--workerGracefulExitTimeout=60000"];
      const { code, output } = await launch([process.execPath, "node_modules/jest/bin/jest.js", ...flags], root).ended;
      expect(code, output).toBe(0);
      expect(output).toContain(`${kinds.length * 4} passed`);
      await expectNothingLeft(output);
    });
  });
}
