// The container of a MongoDB that we start, and what is left to do once it answers.
import { createHmac } from "node:crypto";
import { secret } from "@formulas/core";
import type { ServerContainer, Site } from "@formulas/core/service";
import { codeOf, withClient } from "./client.ts";
import type { MongoConnection } from "./connection.ts";

interface ServerSettings {
  readonly username: string;
  readonly password: string;
  readonly database: string;
  readonly authDatabase: string;
  readonly replicaSet: boolean | string;
  readonly args?: readonly string[];
}

// Outside the image's volumes, since memory mounted there would hide a file copied in before the start.
const keyFile = "/etc/formulas-mongo.key";
const SERVER_UID = 999;
const ALREADY_INITIALISED = 23;
const USER_EXISTS = 51003;

const isPlain = (text: string): boolean => /^[ -~]+$/.test(text);

// The same for equal formulas, which may then share a server, and as secret as the password.
const derived = (password: string, purpose: string): string =>
  createHmac("sha256", password).update(purpose).digest("hex");

const setName = ({ replicaSet }: ServerSettings): string | undefined =>
  replicaSet === true ? "rs0" : replicaSet || undefined;

/** The user that the image makes. It makes one in `admin` only, and through a shell; any other is made by this one. */
function firstUser({ username, password, authDatabase }: ServerSettings): { username: string; password: string } {
  if (authDatabase === "admin" && isPlain(username) && isPlain(password)) return { username, password };
  return { username: "formulas_setup", password: derived(password, "setup") };
}

/** The container for these options. */
export function serverContainer(options: ServerSettings): ServerContainer {
  const { args = [] } = options;
  const set = setName(options);
  const first = firstUser(options);
  // mongod refuses a parameter that is set twice.
  const quiet = args.some((arg) => arg.includes("diagnosticDataCollectionEnabled"))
    ? []
    : ["--setParameter", "diagnosticDataCollectionEnabled=false"];
  return {
    command: ["mongod", ...quiet, ...(set ? ["--replSet", set, "--keyFile", keyFile] : []), ...args],
    env: {
      MONGO_INITDB_ROOT_USERNAME: first.username,
      MONGO_INITDB_ROOT_PASSWORD: first.password,
      MONGO_INITDB_DATABASE: options.database,
    },
    // A replica set with users needs a key, which must be the server's user's and closed to all others.
    files: set
      ? [{ target: keyFile, content: secret(derived(options.password, "key")), mode: 0o400, uid: SERVER_UID }]
      : [],
  };
}

/** Initiates the replica set and makes the user. Rejects until the server takes writes. */
export async function prepare({ address }: Site<MongoConnection>, options: ServerSettings): Promise<void> {
  const { username, password, authDatabase } = options;
  const first = firstUser(options);
  const set = setName(options);
  const unless = (code: number) => (error: unknown) => (codeOf(error) === code ? undefined : Promise.reject(error));
  await withClient({ ...address, ...first, authDatabase: "admin" }, async (client) => {
    const admin = client.db("admin");
    let state = await admin.command({ hello: 1 });
    if (set && !state.setName) {
      // The member's address is kept in the data, so it must hold for any container.
      const config = { _id: set, members: [{ _id: 0, host: "127.0.0.1:27017" }] };
      await admin.command({ replSetInitiate: config }).catch(unless(ALREADY_INITIALISED));
      state = await admin.command({ hello: 1 });
    }
    if (!state.isWritablePrimary) throw new Error("the server is not the primary yet");
    if (first.password === password) return;
    // SCRAM-SHA-256 forbids some characters, such as tabs and emoji. Drivers find the mechanism by themselves.
    const mechanisms = isPlain(password) ? ["SCRAM-SHA-1", "SCRAM-SHA-256"] : ["SCRAM-SHA-1"];
    const user = { createUser: username, pwd: password, roles: [{ role: "root", db: "admin" }], mechanisms };
    await client.db(authDatabase).command(user).catch(unless(USER_EXISTS));
  });
}
