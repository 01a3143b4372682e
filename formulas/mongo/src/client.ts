import * as os from "node:os";
import { sleep } from "@formulas/core/service";
import type { Db, Document, MongoClient, MongoClientOptions } from "mongodb";
import { isDirect, urlOf } from "./address.ts";
import type { MongoAddress } from "./connection.ts";

type Library = typeof import("mongodb") & {
  /** The driver's list of documents that are bytes already. It is not public, so a later version may lack it. */
  readonly DocumentSequence?: new (
    name: string,
  ) => { push(document: Document, bytes: Uint8Array): number };
};

let loading: Promise<Library> | undefined;

/** Loads the driver, which importing the formula must not do. */
export function load(): Promise<Library> {
  loading ??= (async () => {
    const library = await import("mongodb");
    // @ts-expect-error: this file has no types.
    const commands = await import("mongodb/lib/cmap/commands.js").catch(() => undefined);
    return { ...library, DocumentSequence: commands?.DocumentSequence };
  })();
  return loading;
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

// Each further socket costs a login. An attached URL may ask for secondaries, which lag.
const ownOptions = { maxPoolSize: 4, readPreference: "primary" } as const;

/** Runs `work` with a client of its own. */
export async function withClient<T>(address: MongoAddress, work: (client: MongoClient) => Promise<T>): Promise<T> {
  const client = await connect(address, ownOptions);
  return work(client).finally(() => client.close());
}

/** How long, in ms, a reused client stays open after its work. The driver's sockets keep the process alive. */
const LINGER = 500;

/** A client for one piece of work after the other, which spares most of them the login. */
export function reusedClient(address: () => MongoAddress): {
  use<T>(work: (db: Db) => Promise<T>): Promise<T>;
  close(): Promise<void>;
} {
  let open: { client: MongoClient; port: number } | undefined;
  let idle = new AbortController();
  async function close(): Promise<void> {
    idle.abort();
    const client = open?.client;
    open = undefined;
    await client?.close();
  }
  async function use<T>(work: (db: Db) => Promise<T>): Promise<T> {
    const now = address();
    idle.abort();
    if (open?.port !== now.port) await close();
    open ??= { client: await connect(now, ownOptions), port: now.port };
    try {
      return await work(open.client.db(now.database));
    } finally {
      idle = new AbortController();
      sleep(LINGER, idle.signal)
        .then(close)
        .catch(() => {});
    }
  }
  return { use, close };
}

/** The server's code for an error. */
export function codeOf(error: unknown): unknown {
  return (error as { code?: unknown } | undefined)?.code;
}

/** For `catch`: gives nothing if the server has refused a command, and throws any other error again. */
export function unlessRefused(error: unknown): undefined {
  if (typeof codeOf(error) === "number") return undefined;
  throw error;
}

const AUTHENTICATION_FAILED = 18;

/** Whether a login was turned down for good: by the server, or by the driver for a bad URL. */
export function isRefusal(error: unknown): boolean {
  return codeOf(error) === AUTHENTICATION_FAILED || /^Mongo(Parse|MissingCredentials)Error/.test(String(error));
}
