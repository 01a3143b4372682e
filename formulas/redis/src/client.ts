import type { ChainableCommander, Redis, RedisOptions } from "ioredis";
import { type RedisAddress, spellings } from "./address.ts";

const LOGIN_TIMEOUT = 20_000;

/** Loads `ioredis`, which importing the formula must not do. */
export async function loadClient(): Promise<typeof Redis> {
  return (await import("ioredis")).Redis;
}

/** Opens a client that is logged in and never reconnects, or rejects and leaves no socket open. */
export async function connect(address: RedisAddress, options?: Pick<RedisOptions, "enableReadyCheck">): Promise<Redis> {
  const client = new (await loadClient())({
    ...spellings.config(address),
    ...options,
    retryStrategy: null,
    lazyConnect: true,
  });
  let failure: unknown;
  // Only this event has the reason. It is also the only sign of a failed SELECT, which leaves the client in database 0.
  client.on("error", (error) => {
    failure ??= error;
  });
  // A socket's own timer is out of reach of a test's fake ones.
  client.once("connect", () => {
    client.stream.setTimeout(LOGIN_TIMEOUT, () =>
      client.stream.destroy(new Error("the server did not answer the login")),
    );
  });
  await client.connect().catch((error: unknown) => {
    failure ??= error;
  });
  if (failure) {
    client.stream?.destroy();
    throw failure;
  }
  client.stream.setTimeout(0);
  // duplicate() copies the options, and its caller expects a client that connects by itself.
  client.options.lazyConnect = false;
  return client;
}

/** Closes a client, also one that is blocked, closed already, or whose server is gone. */
export async function close(client: Redis): Promise<void> {
  if (client.status === "end") return;
  await new Promise((resolve) => client.once("end", resolve).disconnect());
}

/** Runs `work` with a client of its own. */
export async function withClient<T>(address: RedisAddress, work: (client: Redis) => Promise<T>): Promise<T> {
  // The server is ready, and the check would have it list each database that is in use.
  const client = await connect(address, { enableReadyCheck: false });
  try {
    return await work(client);
  } finally {
    void close(client);
  }
}

/** Sends a pipeline and gives its replies, or rejects with the first error among them. */
export async function replies(pipeline: ChainableCommander): Promise<unknown[]> {
  return ((await pipeline.exec()) ?? []).map(([error, reply]) => {
    if (error) throw error;
    return reply;
  });
}

/** Whether an error has these words. */
export function says(error: unknown, words: RegExp): boolean {
  return words.test(String((error as Error | undefined)?.message));
}
