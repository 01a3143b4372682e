// Brings back one collection's documents. A document can be added at the end only, so to keep their natural order,
// all that follow the first missing one are written again.
import type { Db } from "mongodb";
import { arrayOf, documentOf, nested, TYPE, typed, type Value } from "../bson/bytes.ts";
import { unlessRefused } from "../client.ts";
import { collect, inBatches, type Place, readDocuments, unaltered, write } from "../data/commands.ts";
import { type Contents, idOf, type Rows, rowsOf } from "../data/contents.ts";
import type { Writes } from "./oplog.ts";

/** A collection as it is now. Without `held`, nothing is known of its documents. */
export interface Present {
  readonly place: Place;
  readonly held?: Contents;
  readonly writes?: Writes;
  /** Whether a document may be replaced where it lies. */
  readonly isReplaceable: boolean;
}

const ZERO = typed(16, Buffer.alloc(4));
const TRUE = typed(8, Buffer.of(1));
const DUPLICATE_KEY = 11000;

/** Fills an empty collection, and gives the number of documents written. */
export async function fill(db: Db, place: Place, contents: Contents): Promise<number> {
  let written = 0;
  for await (const batch of contents.batches(db.client)) written += await insert(db, place, batch);
  return written;
}

/** Makes a collection hold these contents again, and gives the number of documents written. */
export async function refill(db: Db, present: Present, contents: Contents): Promise<number> {
  const { place, held } = present;
  const writes: Writes = (held && present.writes) || new Map();
  const inserted = [...writes].filter(([, fate]) => fate === "inserted").map(([id]) => id);
  if (held === contents && inserted.length === writes.size) return remove(db, place, inserted);

  const before = held ? await held.rows(db.client) : rowsOf(await collect(readDocuments(db, place)));
  // A replacement can give an `_id` another type, such as 1.0 for 1, and it then counts as an unknown document's.
  if ([...writes].some(([id, fate]) => fate !== "inserted" && !before.positions.has(id)))
    return refill(db, { ...present, held: undefined }, contents);

  const wanted = await contents.rows(db.client);
  const { kept, stale } = compare(before, writes, wanted);
  let written = await remove(db, place, inserted.concat(before.ids.slice(kept)));
  let from = kept;
  if (stale.length > 0) {
    const documents = stale.map((position) => wanted.documents[position] as Buffer);
    const replaced = present.isReplaceable ? await replace(db, place, documents).catch(unlessRefused) : undefined;
    if (replaced === undefined) from = stale[0] as number;
    written += (replaced ?? 0) + (await remove(db, place, before.ids.slice(from, kept)));
  }
  return written + (await insert(db, place, wanted.documents.slice(from)));
}

/** How many documents at the start are the wanted ones in their order, and which of those have other contents. */
function compare(before: Rows, writes: Writes, wanted: Rows): { kept: number; stale: number[] } {
  let kept = before === wanted ? before.ids.length : 0;
  const stale = new Set<number>();
  for (; kept < before.ids.length && before.ids[kept] === wanted.ids[kept]; kept++)
    if (!before.documents[kept]?.equals(wanted.documents[kept] as Buffer)) stale.add(kept);
  for (const [id, fate] of writes) {
    const position = before.positions.get(id) as number;
    if (fate === "deleted") kept = Math.min(kept, position);
    if (fate === "updated") stale.add(position);
  }
  return { kept, stale: [...stale].filter((position) => position < kept).sort((a, b) => a - b) };
}

const toValue = (id: string): Value => Buffer.from(id, "latin1");
const where = (operator: string, operand: Value): Value => nested([["_id", nested([[operator, operand]])]]);

function remove(db: Db, place: Place, ids: readonly string[]): Promise<number> {
  const statements = Array.from(inBatches(ids.map(toValue)), (values) =>
    documentOf([
      ["q", where("$in", arrayOf(values))],
      ["limit", ZERO],
    ]),
  );
  return write(db, "delete", place, statements);
}

// The server refuses this where two documents have swapped a unique value, or a field's name begins with a `$`.
function replace(db: Db, place: Place, documents: readonly Buffer[]): Promise<number> {
  const statements = documents.map((document) =>
    documentOf([
      ["q", where("$eq", toValue(idOf(document)))],
      ["u", typed(TYPE.document, document)],
      ["upsert", TRUE],
    ]),
  );
  return write(db, "update", place, statements, unaltered(documents));
}

async function insert(db: Db, place: Place, documents: readonly Buffer[]): Promise<number> {
  try {
    return await write(db, "insert", place, documents, unaltered(documents));
  } catch (error) {
    const { code, index } = error as { code?: number; index?: number };
    if (code !== DUPLICATE_KEY || index === undefined) throw error;
    // An app that works on has just written a document with this `_id`, and may write more of them.
    return index + (await replace(db, place, documents.slice(index)));
  }
}
