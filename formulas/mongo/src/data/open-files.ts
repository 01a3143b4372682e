// The server keeps a file open for each collection and index, also for some time after their drop, and aborts when it
// may open no more. Docker 29 allows 1,024 by default.
import { sleep } from "@formulas/core/service";
import type { Db, MongoClient } from "mongodb";
import { unlessRefused } from "../client.ts";

/** The warning in which the server states its limit. It gives none for a limit of 64,000 or more. */
const LOW_LIMIT = /"id":22184,.*?"currentValue":(\d+)/;

/** The rest is for the server's other files, and for forks that are made at the same time. */
const USABLE_SHARE = 0.7;

const [PAUSE, TRIES] = [100, 300];

async function limitOf(admin: Db): Promise<number | undefined> {
  const { log = [] } = (await admin.command({ getLog: "startupWarnings" }).catch(unlessRefused)) ?? {};
  return Number(LOW_LIMIT.exec(log.join("\n"))?.[1]) || undefined;
}

async function usageOf(admin: Db): Promise<{ open: number; dropped: number } | undefined> {
  const status = await admin.command({ serverStatus: 1, metrics: 0, tcmalloc: 0 }).catch(unlessRefused);
  const files = status?.wiredTiger?.connection["files currently open"];
  if (!status || files === undefined) return undefined;
  return { open: files + status.connections.current, dropped: Number(status.storageEngine.dropPendingIdents ?? 0) };
}

/** Waits until the server can open this many more files, and throws if it cannot. Only a server of ours is hurried. */
export async function makeRoom(client: MongoClient, files: number, isOurs: boolean): Promise<void> {
  const admin = client.db("admin");
  const limit = await limitOf(admin);
  if (!limit) return;
  for (let tries = 0; ; tries++) {
    const usage = await usageOf(admin);
    if (!usage || usage.open + files <= limit * USABLE_SHARE) return;
    const isHopeless = usage.dropped === 0 || tries >= (isOurs ? TRIES : TRIES / 10);
    if (isHopeless && usage.open + files < limit * 0.9) return;
    if (isHopeless) throw tooFewFiles(limit, usage.open, files, isOurs);
    if (isOurs) await hurry(admin);
    await sleep(PAUSE);
  }
}

// A dropped collection's files go when no read of the past can need them, and a checkpoint has been taken since.
async function hurry(admin: Db): Promise<void> {
  await admin.command({ setParameter: 1, minSnapshotHistoryWindowInSeconds: 0 }).catch(unlessRefused);
  await admin.command({ appendOplogNote: 1, data: { formulas: "moves the clock on" } }).catch(unlessRefused);
  await admin.command({ fsync: 1 });
}

function tooFewFiles(limit: number, open: number, needed: number, isOurs: boolean): Error {
  const remedy = isOurs
    ? "Stop the forks that are no longer needed, or raise the limit: `container: { ulimits: { nofile: 64_000 } }`."
    : "Raise its limit, in Docker by `--ulimit nofile=64000` or a compose file's `ulimits`.";
  return new Error(
    `the server may open ${limit} files and has ${open} open, so ${needed} more for collections and indexes could make it abort.\n${remedy}`,
  );
}
