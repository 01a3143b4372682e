import * as os from "node:os";
import type { BulkWriteOptions, Collection, Document, MongoClient, MongoClientOptions } from "mongodb";
import { isDirect, urlOf } from "./address.ts";
import type { MongoAddress } from "./connection.ts";

/** Loads the driver, which importing the formula must not do. */
export function load(): Promise<typeof import("mongodb")> {
  return import("mongodb");
}

/** Opens a client that is logged in, or rejects and leaves no socket open. */
export async function connect(address: MongoAddress, options?: MongoClientOptions): Promise<MongoClient> {
  // Left to itself the driver loads `os` with import(), which Jest cannot run without a flag.
  const client = new (await load()).MongoClient(urlOf(address), { runtimeAdapters: { os }, ...options });
  client.on("error", () => {});
  // The driver would look for a server that has gone for ever, and keep the process alive. A paused one only times out.
  const gone = new Promise<never>((_resolve, reject) => {
    client.on("serverHeartbeatFailed", ({ failure }) => {
      if (isDirect(address) && failure.name !== "MongoNetworkTimeoutError") reject(failure);
    });
  });
  gone.catch(() => client.close()).catch(() => {});
  try {
    return await Promise.race([client.connect(), gone]);
  } catch (error) {
    await client.close();
    throw error;
  }
}

/** Inserts documents as they are. The driver would replace an `_id` of null, such as `$group` gives, with a new one. */
export function insertAll(
  collection: Collection,
  documents: readonly Document[],
  options?: BulkWriteOptions,
): Promise<unknown> {
  return collection.insertMany(documents, { ...options, forceServerObjectId: true });
}

/** Runs `work` with a client of its own. */
export async function withClient<T>(address: MongoAddress, work: (client: MongoClient) => Promise<T>): Promise<T> {
  // Each further socket costs a login.
  const client = await connect(address, { maxPoolSize: 4 });
  return work(client).finally(() => client.close());
}

/** The server's code for an error. */
export function codeOf(error: unknown): unknown {
  return (error as { code?: unknown } | undefined)?.code;
}

const AUTHENTICATION_FAILED = 18;

/** Whether a login was turned down for good: by the server, or by the driver for a bad URL. */
export function isRefusal(error: unknown): boolean {
  return codeOf(error) === AUTHENTICATION_FAILED || /^Mongo(Parse|MissingCredentials)Error/.test(String(error));
}
