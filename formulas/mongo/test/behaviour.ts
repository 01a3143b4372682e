// What must hold on MongoDB.
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { conformance } from "@formulas/core/conformance";
import { mongo } from "@formulas/mongo";
import { BSON, MongoClient } from "mongodb";
import { afterAll, beforeAll, expect, test } from "vitest";
import { docker, eventually, failure, folder, program } from "../../../tools/testing/index.ts";

const seed = join(import.meta.dirname, "fixtures/seed");
const password = "p@ss:w/o?r#d%41 &$HOME'\"\\`";
const validator = { $jsonSchema: { required: ["customer"] } };

const open = async (connection) => (await connection.connect()).db();

/** A collection's documents as canonical Extended JSON, in which each type shows. */
async function documentsOf(connection, name) {
  const documents = await (await open(connection)).collection(name).find({}, { promoteValues: false }).toArray();
  return BSON.EJSON.serialize(documents, { relaxed: false });
}

async function shape(connection) {
  const db = await open(connection);
  await db.collection("users").createIndex({ name: 1 }, { unique: true });
  await db.collection("orders").insertOne({ _id: 3, note: "older than the validator" });
  await db.command({ collMod: "orders", validator });
  await db.createCollection("customers", { viewOn: "orders", pipeline: [{ $project: { customer: 1 } }] });
  await db.collection("many").insertMany(Array.from({ length: 250 }, (_, _id) => ({ _id })));
}

async function expectSeeded(connection) {
  expect(await documentsOf(connection, "users")).toEqual([
    { _id: { $oid: "65b9f1a2c3d4e5f601234567" }, name: "Zoë", joined: { $date: { $numberLong: "1706702400000" } } },
    {
      _id: { $numberInt: "2" },
      name: 'a "}" in text',
      score: { $numberDouble: "1.0" },
      big: { $numberLong: "9007199254740993" },
      count: { $numberInt: "3" },
    },
  ]);
  expect((await documentsOf(connection, "orders")).map(({ total }) => total?.$numberDecimal)).toEqual([
    "19.90",
    "5.00",
    undefined,
  ]);
  expect(await documentsOf(connection, "many")).toHaveLength(250);
  const db = await open(connection);
  const collections = await db.listCollections().toArray();
  expect(collections.map(({ name }) => name).sort()).toEqual(["customers", "many", "orders", "system.views", "users"]);
  expect(collections.find(({ name }) => name === "customers")).toMatchObject({
    type: "view",
    options: { viewOn: "orders" },
  });
  await expect(db.collection("users").insertOne({ name: "Zoë" })).rejects.toThrow("E11000");
  await expect(db.collection("orders").insertOne({})).rejects.toThrow("failed validation");
}

/** Declares the tests for an image. They must be in a suite that is skipped if there is a `reason`. */
export function behavesAsMongo(image, reason) {
  let server;
  const databases = async () =>
    (await (await open(server)).admin().listDatabases()).databases.map(({ name }) => name).sort();

  beforeAll(async () => {
    if (!reason) server = await mongo({ image, password, database: "shop", init: [seed, { run: shape }] }).start();
  });
  afterAll(() => server?.stop());

  const checks = conformance(mongo, {
    options: { image },
    async write(client, value) {
      await client.db().collection("values").deleteMany({});
      await client.db().collection("values").insertOne({ value });
    },
    read: async (client) => (await client.db().collection("values").findOne())?.value,
  });
  for (const { name, run } of checks) test(name, run);

  test("holds what init left", () => expectSeeded(server));

  test("url and config reach a replica set with credentials, whose own address the host cannot dial", async () => {
    const clients = [
      new MongoClient(server.url),
      new MongoClient(`mongodb://${server.host}:${server.port}/shop`, server.config),
    ];
    for (const client of clients) {
      expect(await client.db().command({ hello: 1 })).toMatchObject({ setName: "rs0", me: "127.0.0.1:27017" });
      const log = client.db().collection("log");
      await log.deleteMany({});
      await client.withSession((session) => session.withTransaction(() => log.insertOne({ _id: 1 }, { session })));
      expect(await log.find().toArray()).toEqual([{ _id: 1 }]);
      await client.close();
    }
  });

  test("forks made at once hold what init left, whatever was written since, and go with their stop", async () => {
    await (await open(server)).collection("users").deleteMany({});
    const before = await databases();
    const forks = await Promise.all([server.fork(), server.fork(), server.fork()]);
    await (await open(forks[0])).dropDatabase();
    await Promise.all(forks.slice(1).map(expectSeeded));
    await Promise.all(forks.map((fork) => fork.stop()));
    expect(await databases()).toEqual(before);
  });

  test("reset works while a client is connected, twice at once too", async () => {
    const db = await open(server);
    await db.collection("later").insertOne({});
    await Promise.all([server.reset(), server.reset()]);
    expect(await db.collection("later").findOne()).toBeNull();
    await expectSeeded(server);
  });

  test("attach leaves the given database alone, and a killed holder's databases are dropped", async () => {
    await mongo.attach(server.container).use(async (attached) => {
      expect(attached.url).toBe(server.url);
      expect((await failure(attached.reset())).code).toBe("INVALID_OPTION");
      expect(await documentsOf(await attached.fork(), "users")).toEqual([]);
    });
    const before = await databases();
    const holder = program(
      `import { mongo } from "@formulas/mongo";
      const fork = await (await mongo.attach(process.env.URL, { init: ${JSON.stringify(seed)} }).start()).fork();
      console.log((await (await fork.connect()).db().collection("orders").find().toArray()).length);`,
      { cwd: import.meta.dirname, env: { URL: server.url } },
    );
    expect(await holder.line()).toBe("2");
    expect(await databases()).toHaveLength(before.length + 3);
    holder.child.kill("SIGKILL");
    await eventually(async () => expect(await databases()).toEqual(before));
    await expectSeeded(server);
  });

  test("attach keeps a URL's parameters, and fails at once for a wrong password", async () => {
    const url = server.url.replace(/\?.*/, "?authsource=admin&appName=mine");
    await mongo
      .attach(url)
      .use((attached) => expect(attached.url).toMatch(/\?appName=mine&authSource=admin&directConnection=true$/));
    const error = await failure(mongo.attach(url, { password: "wrong-one", timeout: 600_000 }).start());
    expect(error.message).toContain("Authentication failed");
  });

  test("takes files as people save them", async () => {
    const init = folder({
      "wide.json": Buffer.from('\ufeff[{ "_id": "é" }]\r\n', "utf16le"),
      "pretty.json": '{\r\n  "_id": "a"\r\n}\r\n{\r\n  "_id": "é"\r\n}',
      "packed.ndjson.gz": gzipSync('{"_id":"é"}\n\n'),
      "empty.json": "",
      "totals.json": '{ "_id": null }',
    });
    await mongo.attach(server.url, { init }).use(async (attached) => {
      for (const name of ["wide", "pretty", "packed"])
        expect((await documentsOf(attached, name)).at(-1)).toEqual({ _id: "é" });
      expect(await documentsOf(await attached.fork(), "totals")).toEqual([{ _id: null }]);
      expect(await (await open(attached)).listCollections({ name: "empty" }).hasNext()).toBe(true);
    });
  });

  test.each([
    ['{"_id":1}\n{"_id":2}\n{"_id":1}', /line 3: E11000/],
    ['[\n{"a":1,\n}]', /line 3: this document is not valid JSON/],
    ['{"_id": ObjectId("65b9f1a2c3d4e5f601234567")}', /line 1: .*\{"\$oid"/s],
    ['{}\n{"at":{"$date":"01/02/2024"}}', /line 2: .*a date with its time zone/],
    ['{"at":{"$date":"2024-02-30T00:00:00Z"}}', /a date with its time zone/],
    ['{"n":{"$numberInt":"1,000"}}', /a whole number of 32 bits/],
    ['{"_id":{"$oid":"short"}}', /not valid Extended JSON/],
    ['[{"a":1},\n{"a":', /line 2: the document that begins here does not end/],
    ['[{"a":1}', /the array does not end/],
    ["[1, 2]", /must begin with \{/],
    [Buffer.from('{\n"a":"é"}', "latin1"), /line 2: this line is not UTF-8/],
    ['{"indexes":[{"v":{"$numberInt":"2"}}]}', /mongodump/],
  ])("refuses the file %j", async (content, words) => {
    const error = await failure(mongo.attach(server.url, { init: folder({ "things.json": content }) }).start());
    expect(error).toMatchObject({ code: "INIT_FAILED", message: expect.stringMatching(words) });
  });

  test("a standalone server with its user elsewhere takes any password, and a client lets go when it dies", async () => {
    const options = {
      image,
      replicaSet: false,
      authDatabase: "accounts",
      username: "zoë",
      password: "tab\tand 🙂\n",
      args: ["--setParameter", "diagnosticDataCollectionEnabled=true"],
    };
    const user = program(
      `import { createRequire } from "node:module";
      const { mongo } = createRequire(process.cwd() + "/")("@formulas/mongo");
      const server = await mongo(${JSON.stringify(options)}).start();
      const db = (await server.connect()).db();
      await db.collection("c").insertOne({});
      const { setName } = await db.command({ hello: 1 });
      console.log(JSON.stringify({ id: server.container.id, search: new URL(server.url).search, setName }));`,
      { cwd: import.meta.dirname },
    );
    const { id, ...seen } = JSON.parse(await user.line());
    expect(seen).toEqual({ search: "?authSource=accounts&directConnection=true" });
    await docker("kill", id);
    expect(await user.ended).toMatchObject({ code: 0, stderr: "" });
  });

  return () => server;
}
