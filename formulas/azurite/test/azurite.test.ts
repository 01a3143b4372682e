import { once } from "node:events";
import { createServer } from "node:http";
import { TableClient, TableServiceClient } from "@azure/data-tables";
import { DefaultAzureCredential } from "@azure/identity";
import { QueueServiceClient } from "@azure/storage-queue";
import { azurite } from "@formulas/azurite";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { describeUnless, failure, folder, missing } from "../../../tools/testing/index.ts";
import { image } from "../src/image.ts";

const absent = missing(image);
const files = { "files/a b+c&d%20é(1).txt": "\ufeffwith a mark", "files/deep/b.json": "{}", "logos/empty": "" };
const ada = {
  partitionKey: "p",
  rowKey: "ada",
  born: new Date(0),
  big: 2n ** 60n,
  score: { type: "Double", value: 1 },
};

async function clientsOf(storage) {
  const text = storage.env.AZURE_STORAGE_CONNECTION_STRING;
  const blobs = await storage.connect();
  const queues = QueueServiceClient.fromConnectionString(text);
  return {
    blobs,
    queues,
    files: blobs.getContainerClient("files"),
    blob: blobs.getContainerClient("files").getBlockBlobClient("deep/b.json"),
    jobs: queues.getQueueClient("jobs"),
    tables: TableServiceClient.fromConnectionString(text, { allowInsecureConnection: true }),
    users: TableClient.fromConnectionString(text, "users", { allowInsecureConnection: true }),
  };
}

async function dump({ blobs, queues, tables, users }) {
  const found = {};
  for await (const { name: container, metadata } of blobs.listContainers({ includeMetadata: true })) {
    found[container] = { metadata };
    const client = blobs.getContainerClient(container);
    for await (const { name, metadata, tags, properties } of client.listBlobsFlat({
      includeMetadata: true,
      includeTags: true,
    })) {
      const { contentType, blobType, leaseStatus } = properties;
      const text = String(await client.getBlobClient(name).downloadToBuffer());
      found[`${container}/${name}`] = { text, metadata, tags, contentType, blobType, leaseStatus };
    }
  }
  for await (const { name } of queues.listQueues()) {
    const { peekedMessageItems } = await queues.getQueueClient(name).peekMessages({ numberOfMessages: 32 });
    found[`queue ${name}`] = peekedMessageItems.map(({ messageText }) => messageText);
  }
  for await (const { name } of tables.listTables()) found[`table ${name}`] = true;
  for await (const { etag, timestamp, ...entity } of users.listEntities({ disableTypeConversion: true }))
    found[`user ${entity.rowKey}`] = entity;
  return found;
}

describeUnless(absent, "azurite", () => {
  let storage;
  let clients;
  let seeded;

  beforeAll(async () => {
    if (absent) return;
    async function run(one) {
      const { files, blob, jobs, users } = await clientsOf(one);
      await blob.setMetadata({ Owner: "ada", a_1: "x", a1: "y" });
      await blob.setTags({ kind: "a b" });
      await files.getAppendBlobClient("log").create();
      await files.getAppendBlobClient("log").appendBlock("one", 3);
      await files.getPageBlobClient("disk").create(512);
      await files.getPageBlobClient("disk").uploadPages("x".repeat(512), 0, 512);
      await jobs.create();
      await jobs.sendMessage('<a b="c">&amp;');
      await users.createTable();
      await users.createEntity(ada);
    }
    storage = await azurite({ init: [folder(files), { run }] }).start();
    clients = await clientsOf(storage);
    seeded = await dump(clients);
  });
  afterAll(() => storage?.stop());

  test("subfolders become containers, and files blobs", () => {
    for (const [name, text] of Object.entries(files)) expect(seeded[name].text).toBe(text);
    expect(seeded["files/deep/b.json"].contentType).toBe("application/json");
  });

  test.for([
    ["other bytes", ({ blob }) => blob.upload("[]", 2)],
    ["a tag", ({ blob }) => blob.setTags({ kind: "other" })],
    ["a lease", ({ blob }) => blob.getBlobLeaseClient().acquireLease(-1)],
    ["a new blob", ({ files }) => files.uploadBlockBlob("new <&>", "x", 1)],
    ["a deleted container", ({ files }) => files.delete()],
    ["a new container", ({ blobs }) => blobs.createContainer("later")],
    ["a received message", ({ jobs }) => jobs.receiveMessages()],
    ["a new queue", ({ queues }) => queues.createQueue("later")],
    ["a changed entity", ({ users }) => users.updateEntity({ partitionKey: "p", rowKey: "ada", score: 2 })],
    ["a new table", ({ tables }) => tables.createTable("later")],
  ])("a reset undoes %s", async ([, change]) => {
    await change(clients);
    expect(await dump(clients)).not.toEqual(seeded);
    await storage.reset({ keepConnections: true });
    expect(await dump(clients)).toEqual(seeded);
  });

  test("a checkpoint that would lose a message is refused", async () => {
    await clients.jobs.receiveMessages();
    expect((await failure(storage.checkpoint())).message).toContain("none that is invisible");
  });

  test("other containers get the ports inside, and a URL leads back to all three services", async () => {
    expect(storage.internal.env.AZURE_STORAGE_CONNECTION_STRING).toMatch(/:10000\/.*:10001\/.*:10002\//);
    await azurite.attach(storage.url).use((same) => expect(same.config).toEqual(storage.config));
  });

  test("under its variables, DefaultAzureCredential asks no metadata address", async () => {
    const asked = [];
    const mock = createServer((request, response) => response.writeHead(400).end("{}", () => asked.push(request.url)));
    await once(mock.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void mock.close());
    onTestFinished(() => vi.unstubAllEnvs());
    const url = `http://127.0.0.1:${mock.address().port}`;
    const inherited = {
      AZURE_POD_IDENTITY_AUTHORITY_HOST: url,
      // So that this test never runs the machine's own `az`.
      AZURE_TOKEN_CREDENTIALS: "ManagedIdentityCredential",
      REPORTS: `AccountName=real;AccountKey=AAAA;BlobEndpoint=${url}`,
    };
    const getToken = () => failure(new DefaultAzureCredential().getToken("https://storage.example.test/.default"));
    for (const [name, value] of Object.entries(inherited)) vi.stubEnv(name, value);
    await getToken();
    expect(asked.splice(0)).not.toEqual([]);
    for (const [name, value] of Object.entries(storage.env)) vi.stubEnv(name, value);
    await getToken();
    expect([asked, process.env.REPORTS]).toEqual([[], ""]);
  });
});
