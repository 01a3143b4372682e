// Open transactions and running writes, which would hold a reset up or land after it.
import { sleep } from "@formulas/core/service";
import type { Db, Document } from "mongodb";
import { unlessRefused } from "../client.ts";
import { namesIn } from "./oplog.ts";

/** How long, in ms, a transaction or write may go on once a reset has begun. */
export const GRACE = 1000;
const PAUSE = 20;

interface Writer {
  readonly id: string;
  /** The command that ends it, and nothing else. There is none if we cannot tell which database it works in. */
  readonly end?: Document;
}

async function listWriters(db: Db, withWrites: boolean): Promise<Writer[]> {
  const admin = db.client.db("admin");
  const write = {
    client: { $exists: true },
    ns: namesIn(db.databaseName),
    $or: [{ op: { $in: ["insert", "update", "remove"] } }, { "command.findAndModify": { $exists: true } }],
  };
  const list = (allUsers: boolean): Promise<Document[]> =>
    admin
      .aggregate([
        { $currentOp: { allUsers } },
        // An idle session that had a transaction once has no `timeOpenMicros`.
        { $match: { $or: [{ "transaction.timeOpenMicros": { $exists: true } }, ...(withWrites ? [write] : [])] } },
        { $project: { opid: 1, lsid: 1, number: "$transaction.parameters.txnNumber" } },
      ])
      .toArray();
  // Any login may see what its own user does.
  const found = (await list(true).catch(unlessRefused)) ?? (await list(false).catch(unlessRefused)) ?? [];
  const locks = found.some(({ number }) => number !== undefined) ? await sessionsHolding(db) : "";
  return found.flatMap(({ opid, lsid, number }): Writer[] => {
    if (number === undefined) return [{ id: String(opid), end: { killOp: 1, op: opid } }];
    const id = `${lsid.id}:${number}`;
    if (locks === undefined) return [{ id }];
    return locks.includes(String(lsid.id)) ? [{ id, end: { killAllSessionsByPattern: [{ lsid }] } }] : [];
  });
}

// Only its locks tell which databases a transaction has used. They name its session in a text.
async function sessionsHolding(db: Db): Promise<string | undefined> {
  const reply = await db.client.db("admin").command({ lockInfo: 1 }).catch(unlessRefused);
  const isOurs = (resource: string): boolean => /: Database, \d+, (.*)\}$/s.exec(resource)?.[1] === db.databaseName;
  return (reply?.lockInfo as Document[] | undefined)
    ?.filter(({ resourceId }) => isOurs(resourceId))
    .flatMap(({ granted }) => granted.map(({ debugInfo }: Document) => debugInfo))
    .join();
}

/** Gives these writers their time, and ends those that are left. Tells whether all are over. */
async function outlast(db: Db, withWrites: boolean, grace: number, signal?: AbortSignal): Promise<boolean> {
  let writers = await listWriters(db, withWrites);
  const first = new Set(writers.map(({ id }) => id));
  const left = async (): Promise<Writer[]> => (await listWriters(db, withWrites)).filter(({ id }) => first.has(id));
  let isLate = grace === 0;
  const timer = new AbortController();
  if (writers.length > 0)
    sleep(grace, timer.signal).then(
      () => (isLate = true),
      () => {},
    );
  try {
    for (; writers.length > 0 && !signal?.aborted; writers = await left()) {
      if (isLate)
        for (const { end } of writers)
          if (!end || !(await db.client.db("admin").command(end).catch(unlessRefused))) return false;
      await sleep(PAUSE);
    }
    return true;
  } finally {
    timer.abort();
  }
}

/** Waits for the transactions and writes that are under way, and ends them after `grace`. False if it may not. */
export function finishWriters(db: Db, grace: number): Promise<boolean> {
  return outlast(db, true, grace);
}

/** Runs `work`, and ends any transaction that begins meanwhile and holds it up. */
export async function unhindered<T>(db: Db, work: () => Promise<T>): Promise<T> {
  const done = new AbortController();
  async function watch(): Promise<void> {
    for (;;) {
      await sleep(GRACE, done.signal);
      await outlast(db, false, GRACE, done.signal);
    }
  }
  const watching = watch().catch(() => {});
  try {
    return await work();
  } finally {
    done.abort();
    await watching;
  }
}
