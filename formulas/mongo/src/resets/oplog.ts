// What was written to a database, as a replica set's oplog tells it.
import type { Document, MongoClient } from "mongodb";
import { fieldOf, textOf } from "../bson/bytes.ts";
import { load, unlessRefused } from "../client.ts";
import { readBatches } from "../data/commands.ts";

/** A place in the oplog: the timestamp of an entry, in decimal. */
export type Mark = string;

/** What became of each document that was written, by its `_id`. One that was deleted and inserted again is `deleted`. */
export type Writes = Map<string, "inserted" | "updated" | "deleted">;

/** What happened between two marks, by the UUID of each collection. */
export interface Changes {
  readonly writes: Map<string, Writes>;
  /** How many documents were inserted, updated and deleted. */
  readonly counts: Map<string, number>;
  /** The collections that a command such as `create`, `collMod` or `createIndexes` concerned. */
  readonly altered: Set<string>;
}

/** The end of the oplog, which takes in every write that has been acknowledged. A standalone server has none. */
export async function currentMark(client: MongoClient): Promise<Mark | undefined> {
  return (await client.db("admin").command({ ping: 1 })).operationTime?.toString();
}

/** A pattern for the names of a database's collections. */
export function namesIn(database: string): Document {
  return { $regex: `^${database.replace(/[^\w\u0080-\uffff]/g, "\\$&")}\\.` };
}

/** The changes after `from` and up to `to`, unless the oplog no longer reaches back that far or may not be read. */
export async function readChanges(
  client: MongoClient,
  database: string,
  from: Mark | undefined,
  to: Mark | undefined,
): Promise<Changes | undefined> {
  if (!from || !to) return undefined;
  const changes: Changes = { writes: new Map(), counts: new Map(), altered: new Set() };
  if (from === to) return changes;
  const { Timestamp } = await load();
  const [start, end] = [new Timestamp(BigInt(from)), new Timestamp(BigInt(to))];
  const names = namesIn(database);
  const isStart = { $eq: ["$ts", start] };
  const isGroup = { $and: [{ $eq: ["$op", "c"] }, { $isArray: "$o.applyOps" }] };
  const concerns = (path: string): Document[] => [
    { [`${path}ns`]: names },
    { [`${path}o.to`]: names, [`${path}op`]: "c" },
  ];
  const pipeline = [
    { $match: { ts: { $gte: start, $lte: end }, $or: [{ ts: start }, ...concerns(""), ...concerns("o.applyOps.")] } },
    // A transaction or a batch is one entry, with its writes inside.
    { $project: { entry: { $cond: [isStart, { op: "start" }, { $cond: [isGroup, "$o.applyOps", "$$ROOT"] }] } } },
    { $unwind: "$entry" },
    { $replaceWith: "$entry" },
    { $match: { op: { $ne: "n" }, $or: [{ op: "start" }, ...concerns("")] } },
    { $project: { _id: 0, op: 1, ui: 1, id: { $cond: [{ $eq: ["$op", "u"] }, "$o2._id", "$o._id"] } } },
  ];
  // An entry shows only once all before it are committed, and this waits for that.
  const readConcern = { level: "local", afterClusterTime: end };
  const command = { aggregate: "oplog.rs", pipeline, readConcern, cursor: { batchSize: 50_000 } };

  async function read(): Promise<Changes | undefined> {
    let reachesBack = false;
    for await (const entries of readBatches(client.db("local"), command))
      for (const entry of entries) {
        if (textOf(entry, "op") === "start") reachesBack = true;
        else note(changes, entry);
      }
    return reachesBack ? changes : undefined;
  }
  return read().catch(unlessRefused);
}

function note({ writes, counts, altered }: Changes, entry: Buffer): void {
  const op = textOf(entry, "op");
  const uuid = fieldOf(entry, "ui")?.toString("hex") ?? "";
  if (op === "c") return void altered.add(uuid);
  counts.set(uuid, (counts.get(uuid) ?? 0) + 1);
  const fates: Writes = writes.get(uuid) ?? new Map();
  writes.set(uuid, fates);
  const id = fieldOf(entry, "id")?.toString("latin1") ?? "";
  const before = fates.get(id);
  if (!before) fates.set(id, op === "i" ? "inserted" : op === "d" ? "deleted" : "updated");
  else if (before === "updated" && op !== "u") fates.set(id, "deleted");
}
