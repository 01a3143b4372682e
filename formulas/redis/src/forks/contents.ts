import type { Redis } from "ioredis";
import { replies } from "../client.ts";

/** The keys of a logical database, with all bytes in base64. It is kept outside the server, where FLUSHALL cannot reach. */
export type Contents = readonly Entry[];

/** Times to live are what was left of them in ms, or -1, so that they start anew in each copy. */
interface Entry {
  readonly key: string;
  readonly ttl: number;
  /** The reply to DUMP, or the fields of a hash in which some expire. */
  readonly value: string | readonly (readonly [field: string, value: string, ttl: number])[];
}

const BATCH = 1000;

// The first byte of a dump is its type. These hold the times at which a hash's fields expire as dates.
const hasExpiringFields = (dump: Buffer): boolean => dump.readUInt8(0) >= 22 && dump.readUInt8(0) <= 25;

/** Reads all of the client's database. */
export async function readContents(client: Redis): Promise<Contents> {
  const entries = new Map<string, Entry>();
  let cursor = "0";
  do {
    const [next, keys] = await client.scanBuffer(cursor, "COUNT", BATCH);
    cursor = next.toString();
    const pipeline = client.pipeline();
    for (const key of keys) pipeline.dumpBuffer(key).pttl(key);
    const found = await replies(pipeline);
    for (const [index, name] of keys.entries()) {
      const [dump, ttl] = found.slice(2 * index, 2 * index + 2) as [Buffer | null, number];
      if (!dump || ttl === -2 || ttl === 0) continue;
      const key = name.toString("base64");
      const byField = hasExpiringFields(dump) && (await client.type(name)) === "hash";
      entries.set(key, { key, ttl, value: byField ? await readFields(client, name) : dump.toString("base64") });
    }
  } while (cursor !== "0");
  return [...entries.values()];
}

async function readFields(client: Redis, key: Buffer): Promise<Entry["value"]> {
  const fields = await client.hkeysBuffer(key);
  const pipeline = client.pipeline();
  for (const field of fields) pipeline.hgetBuffer(key, field).call("HPTTL", key, "FIELDS", 1, field);
  const found = await replies(pipeline);
  return fields.flatMap((field, index) => {
    const [value, [ttl]] = found.slice(2 * index, 2 * index + 2) as [Buffer | null, [number]];
    return value && ttl !== -2 ? [[field.toString("base64"), value.toString("base64"), ttl] as const] : [];
  });
}

/** Replaces all of the client's database in one step, so that no other client sees it half made. */
export async function writeContents(client: Redis, contents: Contents): Promise<void> {
  const bytes = (text: string): Buffer => Buffer.from(text, "base64");
  // The keys go at once either way. Without ASYNC, the server also returns memory to the system, which is slow.
  const transaction = client.multi().flushdb("ASYNC");
  for (const { key, ttl, value } of contents) {
    if (typeof value === "string") {
      transaction.restore(bytes(key), Math.max(ttl, 0), bytes(value));
      continue;
    }
    for (const [field, text, left] of value) {
      transaction.hset(bytes(key), bytes(field), bytes(text));
      if (left >= 0) transaction.call("HPEXPIRE", bytes(key), left, "FIELDS", 1, bytes(field));
    }
    if (ttl > 0) transaction.pexpire(bytes(key), ttl);
  }
  await replies(transaction);
}
