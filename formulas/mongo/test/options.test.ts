// Each of these needs a start of its own, so each tries several things.
import { mongo } from "@formulas/mongo";
import { expect, test } from "vitest";
import { describeUnless, docker, failure, folder, missing, program } from "../../../tools/testing/index.ts";
import { withWarnings } from "../../../tools/testing/warnings.ts";
import { image } from "../src/image.ts";
import { checkRandomWork } from "./cases/random-work.ts";
import { dump, init, onFork, open, seed } from "./shop.ts";

const forks = Number(process.env.FORMULAS_TEST_FORKS ?? 35);

async function tenCollections(connection) {
  const db = await open(connection);
  for (let n = 0; n < 10; n++) await db.collection(`c${n}`).createIndex({ n: 1 });
}

describeUnless(missing(image), "a server", () => {
  test(
    "that may open 1,024 files takes forks in turn, and refuses more at once than it has files for",
    { tags: "slow", timeout: forks * 10_000 },
    () =>
      mongo({ init: { run: tenCollections }, cache: false, container: { ulimits: { nofile: 1024 } } }).use(
        async (server) => {
          for (let count = 0; count < forks; count++) await (await server.fork()).stop();
          const error = await failure(async () => {
            for (let count = 0; count < 40; count++) await server.fork();
          });
          expect(error).toMatchObject({
            code: "FORK_FAILED",
            message: expect.stringMatching(/open 1024 files.*ulimits/s),
          });
          expect(await (await open(server)).listCollections().toArray()).toHaveLength(10);
        },
      ),
  );

  test("runs the image's init scripts, takes the user's file over our tuning, and keeps its data over a restart", {
    tags: "slow",
  }, async () => {
    const files = [
      { target: "/docker-entrypoint-initdb.d/first.js", content: "db.scripted.insertOne({ _id: 1 })" },
      { target: "/etc/mine.conf", content: "storage:\n  syncPeriodSecs: 7\n" },
    ];
    await mongo({
      // The entrypoint starts the server twice and its shell three times, which on a busy machine takes long.
      timeout: 150_000,
      storage: "disk",
      cache: false,
      init: seed,
      args: ["--config", "/etc/mine.conf"],
      container: { files },
    }).use(async (server) => {
      const db = await open(server);
      const first = await dump(db);
      expect(first.scripted.documents).toHaveLength(1);
      expect(await db.admin().command({ getParameter: 1, syncdelay: 1 })).toMatchObject({ syncdelay: 7 });
      await db.collection("scripted").deleteMany({});
      const emptied = await server.checkpoint();
      await server.container.restart();
      expect(await (await open(server)).collection("scripted").countDocuments()).toBe(0);
      await server.reset();
      expect(await dump(await open(server))).toEqual(first);
      await emptied.restore();
      expect(await (await open(server)).collection("scripted").countDocuments()).toBe(0);
    });
  });

  test("starts warm with the same data in a small folder, resets in spite of a lost oplog, and runs a new file alone", {
    tags: "slow",
  }, async () => {
    const formula = mongo({ init, args: ["--oplogSize", "1"] });
    const first = await formula.use(async (server) => dump(await open(server)));
    await formula.use(async (server) => {
      const db = await open(server);
      // The ids that `init` made up would differ had it run again.
      expect(await dump(db)).toEqual(first);
      await onFork(server, async (forked) => expect(await dump(forked)).toEqual(first));
      const { stdout } = await server.container.exec(["du", "-sm", "/data/db"]);
      expect(Number.parseInt(stdout, 10)).toBeLessThan(30);

      await db.collection("users").deleteMany({});
      const { operationTime } = await db.command({ ping: 1 });
      const oldest = () => db.client.db("local").collection("oplog.rs").findOne();
      while ((await oldest()).ts.lessThanOrEqual(operationTime)) {
        await db.collection("large").insertOne({ text: "x".repeat(300_000) });
        await db.admin().command({ fsync: 1 });
      }
      await server.reset({ keepConnections: true });
      expect(await dump(db)).toEqual(first);
    });

    const longer = [init, folder({ "later.json": '[{ "_id": 1 }]' })].flat();
    await mongo({ init: longer, args: ["--oplogSize", "1"] }).use((server) =>
      onFork(server, async (forked) => {
        expect(await forked.collection("later").countDocuments()).toBe(1);
        await forked.collection("later").drop();
        expect(await dump(forked)).toEqual(first);
      }),
    );
  });

  test("keeps a parameter that init has set, which a warm start would lose, and warns if init fills another database", {
    tags: "slow",
  }, async () => {
    const run = async (connection) => {
      const db = await open(connection);
      await db.admin().command({ setParameter: 1, cursorTimeoutMillis: 1234 });
      await db.client.db("shop").collection("pets").insertOne({});
    };
    const { result, said } = await withWarnings(() =>
      mongo({ init: { run, inputs: [] } }).use(async (server) =>
        (await open(server)).admin().command({ getParameter: 1, cursorTimeoutMillis: 1 }),
      ),
    );
    expect(result.cursorTimeoutMillis).toBe(1234);
    expect(said).toMatch(/init has filled the database shop, .* Set database: "shop"/);
  });
});

describeUnless(missing(image), "a standalone server", () => {
  const options = {
    replicaSet: false,
    cache: false,
    authDatabase: "accounts",
    username: "zoë",
    password: "tab\tand 🙂\n",
    args: ["--setParameter", "diagnosticDataCollectionEnabled=true"],
  };

  test("takes any password for a user elsewhere, resets without an oplog, and lets a client go when it dies", async () => {
    await using server = await mongo({ ...options, init }).start();
    expect(new URL(server.url).search).toBe("?authSource=accounts&directConnection=true");
    expect(await (await open(server)).command({ hello: 1 })).not.toHaveProperty("setName");
    await checkRandomWork(server, 2);

    const user = program(
      `import { mongo } from "@formulas/mongo";
      await (await mongo.attach(process.env.URL).start()).connect();
      console.log("connected");`,
      { cwd: import.meta.dirname, env: { URL: server.url } },
    );
    expect(await user.line()).toBe("connected");
    await docker("kill", server.container.id);
    expect(await user.ended).toMatchObject({ code: 0 });
  });
});
