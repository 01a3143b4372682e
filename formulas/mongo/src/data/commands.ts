// Reading and writing documents as bytes.
import type { Db, Document } from "mongodb";
import { fieldsOf } from "../bson/bytes.ts";
import { toMap } from "../bson/values.ts";
import { load } from "../client.ts";

/** Where a collection's documents lie. Those of a time series are its buckets. */
export interface Place {
  readonly name: string;
  /** From MongoDB 8.3 on, buckets have no collection of their own, and are asked for with this option. */
  readonly rawData?: true;
  readonly hasValidator?: boolean;
}

const [BATCH_BYTES, BATCH_COUNT] = [4 * 1024 * 1024, 20_000];
const TIMESTAMP = 17;

/** Waits for all the work before it raises a failure, or a late write would bring a dropped database back. */
export async function all<T>(work: readonly Promise<T>[]): Promise<T[]> {
  await Promise.allSettled(work);
  return Promise.all(work);
}

/** The documents of a command's cursor, batch by batch. */
export async function* readBatches(db: Db, command: Document): AsyncIterable<Buffer[]> {
  const cursor = db.runCursorCommand(command, { raw: true });
  try {
    while (await cursor.hasNext()) yield cursor.readBufferedDocuments().map(toBuffer);
  } finally {
    await cursor.close();
  }
}

function toBuffer(document: Document): Buffer {
  const { buffer, byteOffset, byteLength } = document as Uint8Array;
  return Buffer.from(buffer, byteOffset, byteLength);
}

/** All that these batches hold. */
export async function collect(batches: AsyncIterable<readonly Buffer[]>): Promise<Buffer[]> {
  const documents: Buffer[] = [];
  for await (const batch of batches) for (const document of batch) documents.push(document);
  return documents;
}

/** A collection's documents in their natural order. */
export function readDocuments(db: Db, { name, rawData }: Place): AsyncIterable<Buffer[]> {
  return readBatches(db, { find: name, batchSize: BATCH_COUNT, ...(rawData && { rawData }) });
}

/** Cuts a list into parts that each fit into one command. */
export function* inBatches(items: readonly Buffer[]): Iterable<Buffer[]> {
  for (let start = 0, end = 0; start < items.length; start = end) {
    let size = (items[end++] as Buffer).length;
    while (end < items.length && end - start < BATCH_COUNT) {
      size += (items[end] as Buffer).length;
      if (size > BATCH_BYTES) break;
      end++;
    }
    yield items.slice(start, end);
  }
}

const listNames = { insert: "documents", update: "updates", delete: "deletes" };

/** Runs a write command on each of these statements in order, and gives the number of documents that it changed. */
export async function write(
  db: Db,
  verb: keyof typeof listNames,
  place: Place,
  statements: readonly Buffer[],
  options: Document = {},
): Promise<number> {
  let [done, changed] = [0, 0];
  for (const batch of inBatches(statements)) {
    const reply = await db.command({
      [verb]: place.name,
      [listNames[verb]]: await asList(listNames[verb], batch),
      ...(place.rawData && { rawData: true }),
      // A document may be older than its collection's validator.
      ...(place.hasValidator && verb !== "delete" && { bypassDocumentValidation: true }),
      ...options,
    });
    const [refusal] = reply.writeErrors ?? [];
    if (refusal) throw Object.assign(new Error(refusal.errmsg), { code: refusal.code, index: done + refusal.index });
    done += batch.length;
    changed += verb === "update" ? reply.nModified + (reply.upserted?.length ?? 0) : reply.n;
  }
  return changed;
}

/** The options of a write that must keep these documents as they are: the server fills in a field that is `Timestamp(0, 0)`. */
export function unaltered(documents: readonly Buffer[]): Document {
  const hasEmptyTimestamp = (document: Buffer): boolean =>
    [...fieldsOf(document)].some(({ type, bytes }) => type === TIMESTAMP && !bytes.some(Boolean));
  return documents.some(hasEmptyTimestamp) ? { bypassEmptyTsReplacement: true } : {};
}

// The driver has a way to send documents as bytes, but not in its public API. If that goes, maps do for nearly all.
async function asList(name: string, documents: readonly Buffer[]): Promise<unknown> {
  const { BSON, DocumentSequence } = await load();
  if (!DocumentSequence) return documents.map((document) => toMap(BSON, document));
  const sequence = new DocumentSequence(name);
  for (const document of documents) sequence.push({}, document);
  return sequence;
}
