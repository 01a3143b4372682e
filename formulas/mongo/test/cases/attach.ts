import { mongo } from "@formulas/mongo";
import { expect, test } from "vitest";
import { eventually, failure, program } from "../../../../tools/testing/index.ts";
import { databasesOf, dump, open, seed } from "../shop.ts";

export function attachCases(on) {
  test("attach leaves the given database alone, and a killed holder's databases are dropped", async () => {
    const own = await dump(await open(on.server));
    await mongo.attach(on.server.container).use(async (attached) => {
      expect(attached.url).toBe(on.server.url);
      expect((await failure(attached.reset())).code).toBe("INVALID_OPTION");
      expect(await dump(await open(await attached.fork()))).toEqual({});
    });
    const before = await databasesOf(on.server);
    const holder = program(
      `import { mongo } from "@formulas/mongo";
      const fork = await (await mongo.attach(process.env.URL, { init: ${JSON.stringify(seed)} }).start()).fork();
      console.log((await (await fork.connect()).db().collection("orders").find().toArray()).length);`,
      { cwd: import.meta.dirname, env: { URL: on.server.url } },
    );
    expect(await holder.line()).toBe("2");
    expect(await databasesOf(on.server)).toHaveLength(before.length + 3);
    holder.child.kill("SIGKILL");
    await eventually(async () => expect(await databasesOf(on.server)).toEqual(before));
    expect(await dump(await open(on.server))).toEqual(own);
  });

  test("attach keeps a URL's parameters, and fails at once for a wrong password", async () => {
    const url = on.server.url.replace(/\?.*/, "?authsource=admin&appName=mine");
    await mongo
      .attach(url)
      .use((attached) => expect(attached.url).toMatch(/\?appName=mine&authSource=admin&directConnection=true$/));
    const error = await failure(mongo.attach(url, { password: "wrong-one", timeout: 600_000 }).start());
    expect(error.message).toContain("Authentication failed");
  });

  test("a login that may not see the oplog still resets, and is told of a transaction that it cannot end", async () => {
    const login = { username: "modest", password: "modest-password" };
    const roles = ["readWriteAnyDatabase", "dbAdminAnyDatabase"];
    await (await open(on.server)).admin().command({ createUser: login.username, pwd: login.password, roles });
    await mongo.attach(on.server.url, { ...login, init: seed }).use(async (attached) => {
      const db = await open(attached);
      const first = await dump(db);
      await db.collection("orders").deleteOne({ _id: 1 });
      await attached.reset({ keepConnections: true });
      expect(await dump(db)).toEqual(first);

      await using session = db.client.startSession();
      session.startTransaction();
      await db.collection("orders").deleteOne({ _id: 1 }, { session });
      expect((await failure(attached.reset({ keepConnections: true }))).message).toContain(
        "may not look into it or end it",
      );
      await session.commitTransaction();
      await attached.reset();
      expect(await dump(db)).toEqual(first);
    });
  });
}
