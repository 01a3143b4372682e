// What is left to do once a server of ours answers.
import { type Site, sleep } from "@formulas/core/service";
import type { Db, Document } from "mongodb";
import { codeOf, unlessRefused, withClient } from "../client.ts";
import type { MongoConnection } from "../connection.ts";
import { firstUser, isPlain, keyOf, type ServerSettings, setName, takesShortcut } from "./container.ts";
import { isChosen } from "./flags.ts";
import { noteSettings } from "./warm-starts.ts";

const HISTORY = "minSnapshotHistoryWindowInSeconds";
const ALREADY_INITIALISED = 23;
const USER_EXISTS = 51003;

const unless = (code: number) => (error: unknown) => (codeOf(error) === code ? undefined : Promise.reject(error));

/** Initiates the replica set and makes the user. Rejects until the server takes writes. */
export async function prepare(site: Site<MongoConnection>, options: ServerSettings): Promise<void> {
  if (await isTemporary(site)) throw new Error("the image's first-run set-up is not over yet");
  const { username, password, authDatabase } = options;
  const first = firstUser(options);
  const isQuick = takesShortcut(options);
  // With the key, a client logs in as another member of the set would, and needs no user.
  const login = isQuick
    ? { username: "__system", password: keyOf(options), authDatabase: "local" }
    : { ...first, authDatabase: "admin" };
  await withClient({ ...site.address, ...login }, async (client) => {
    const admin = client.db("admin");
    await becomePrimary(admin, setName(options));
    // Data that has users comes from an earlier start, whose login must be the same.
    const hasUser = (filter: Document): Promise<unknown> => admin.collection("system.users").findOne(filter);
    if (isQuick && !(await hasUser({}))) await createUser(admin, first.username, first.password);
    if (first.password !== password && (await hasUser({ user: first.username })))
      await createUser(client.db(authDatabase), username, password);
    // By default, old versions and dropped collections are kept for five minutes. Old servers lack this parameter.
    if (!isChosen(HISTORY, options.args ?? []))
      await admin.command({ setParameter: 1, [HISTORY]: 5 }).catch(unlessRefused);
    await noteSettings(site, admin);
  });
}

// The image's entrypoint sets the data up on a server that it then stops. That one listens only on the container's
// loopback, which is where a cluster's forward arrives. It has no users at first, and answers without a login.
function isTemporary({ address }: Site<MongoConnection>): Promise<boolean> {
  return withClient({ ...address, username: "", password: "" }, async (client) => {
    const { parsed } = (await client.db("admin").command({ getCmdLineOpts: 1 }).catch(unlessRefused)) ?? {};
    return parsed?.processManagement?.fork === true && parsed.net?.bindIp === "127.0.0.1";
  });
}

async function becomePrimary(admin: Db, set: string | undefined): Promise<void> {
  const state = await admin.command({ hello: 1 });
  if (state.isWritablePrimary) return;
  if (set && !state.setName) {
    // The member's address is kept in the data, so it must hold for any container.
    const config = { _id: set, members: [{ _id: 0, host: "127.0.0.1:27017" }] };
    await admin.command({ replSetInitiate: config }).catch(unless(ALREADY_INITIALISED));
  }
  // Asking again costs less than the new login of another try.
  for (let tries = 0; tries < 200; tries++) {
    if ((await admin.command({ hello: 1 })).isWritablePrimary) return;
    await sleep(10);
  }
  throw new Error("the server is not the primary yet");
}

async function createUser(db: Db, username: string, password: string): Promise<void> {
  // SCRAM-SHA-256 forbids some characters, such as tabs and emoji. Drivers find the mechanism by themselves.
  const mechanisms = isPlain(password) ? ["SCRAM-SHA-1", "SCRAM-SHA-256"] : ["SCRAM-SHA-1"];
  const user = { createUser: username, pwd: password, roles: [{ role: "root", db: "admin" }], mechanisms };
  await db.command(user).catch(unless(USER_EXISTS));
}
