import { vault } from "@formulas/vault";
import { afterAll, beforeAll, expect, test } from "vitest";
import { describeUnless, failure, folder, missing } from "../../../tools/testing/index.ts";
import { image } from "../src/image.ts";

const absent = missing(image);
const secrets = { "secret/app/db": { password: "s3cret", port: 5432 }, "team/a b?#%": { key: "é" } };

test("refuses a token that Vault would", () => {
  expect(() => vault({ password: "hvs.mine" })).toThrow("without a dot");
});

describeUnless(absent, "vault", () => {
  let server;
  let client;
  let seeded;

  async function dump() {
    const { current_version, custom_metadata } = (await client.read("secret/metadata/app/db"))?.data ?? {};
    const namesIn = async (path) => Object.keys((await client.read(path)).data).sort();
    return {
      db: [(await client.read("secret/data/app/db"))?.data.data, current_version, custom_metadata],
      others: [
        await client.list("secret/metadata"),
        (await client.read("old/one"))?.data,
        await client.list("team/metadata"),
      ],
      mounts: [await namesIn("sys/mounts"), await namesIn("sys/auth")],
      policies: [await client.list("sys/policies/acl"), (await client.read("sys/policies/acl/app"))?.data.policy],
    };
  }

  beforeAll(async () => {
    if (absent) return;
    async function run(one) {
      const own = await one.connect();
      await own.write("sys/mounts/old", { type: "kv" });
      await own.putSecret("old/one", { a: 1 });
      await own.write("sys/policies/acl/app", { policy: 'path "secret/*" { capabilities = ["read"] }' });
    }
    server = await vault({ init: [folder({ "secrets.json": JSON.stringify(secrets) }), { run }] }).start();
    client = await server.connect();
    seeded = await dump();
  });
  afterAll(() => server?.stop());

  test("an audit device can write to the image's folder for logs", async () => {
    await client.write("sys/audit/file", { type: "file", options: { file_path: "/vault/logs/audit.log" } });
    await client.delete("sys/audit/file");
    expect((await server.container.exec(["cat", "/vault/logs/audit.log"])).stdout).toContain("sys/audit/file");
  });

  test("JSON becomes secrets, which an app finds by its variables", async () => {
    for (const [path, fields] of Object.entries(secrets)) expect(await client.getSecret(path)).toEqual(fields);
    const { VAULT_ADDR, VAULT_TOKEN } = server.env;
    const answer = await fetch(`${VAULT_ADDR}/v1/secret/data/app/db`, { headers: { "X-Vault-Token": VAULT_TOKEN } });
    expect((await answer.json()).data.data).toEqual(secrets["secret/app/db"]);
    expect(await client.getSecret("secret/none")).toBeUndefined();
    expect((await failure(client.getSecret("app/db"))).message).toContain("begins with old/ or secret/ or team/");
  });

  test.for([
    ["a new version", "putSecret", "secret/app/db", { password: "other" }],
    ["a new secret", "putSecret", "secret/new/one", { a: 1 }],
    ["a deletion", "delete", "secret/data/app/db"],
    ["metadata", "write", "secret/metadata/app/db", { custom_metadata: { by: "test" } }],
    ["a write to a store of version 1", "putSecret", "old/one", { a: 2 }],
    ["a removed store", "delete", "sys/mounts/team"],
    ["a new engine", "write", "sys/mounts/transit", { type: "transit" }],
    ["a new auth method", "write", "sys/auth/approle", { type: "approle" }],
    ["a removed policy", "delete", "sys/policies/acl/app"],
  ])("a reset undoes %s", async ([, method, ...args]) => {
    await client[method](...args);
    expect(await dump()).not.toEqual(seeded);
    await server.reset({ keepConnections: true });
    expect(await dump()).toEqual(seeded);
  });

  test("a checkpoint has each version of a secret, also a deleted one", async () => {
    for (const n of [1, 2, 3]) await client.putSecret("secret/history", { n });
    await client.write("secret/destroy/history", { versions: [1] });
    await client.delete("secret/data/history");
    const saved = await server.checkpoint();
    await server.reset();
    await saved.restore();
    expect(await client.getSecret("secret/history")).toBeUndefined();
    await client.write("secret/undelete/history", { versions: [3] });
    expect(await client.getSecret("secret/history")).toEqual({ n: 3 });
    const { versions } = (await client.read("secret/metadata/history")).data;
    expect(Object.values(versions).map(({ destroyed }) => destroyed)).toEqual([true, false, false]);
  });

  test("can be attached to by its container, whose token it finds", async () => {
    await vault.attach(server.container).use((same) => expect(same.config).toEqual(server.config));
  });

  test("a file that is not JSON is named with its line, and is not quoted", async () => {
    const init = folder({ "a.json": '{\n"secret/a": { "key": "hush" "b": 1 } }' });
    const { message } = await failure(vault({ init }).start());
    expect(message).toMatch(/a\.json, line 2: this is not JSON/);
    expect(message).not.toContain("hush");
  });
});
