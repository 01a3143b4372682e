// A snapshot's documents lie on the server, packed as bytes into one collection. That takes two files however many
// collections there are, and no TTL index expires them.
import type { Db, MongoClient } from "mongodb";
import { innerOf } from "../bson/bytes.ts";
import { readBatches } from "./commands.ts";
import { type Contents, contentsFrom } from "./contents.ts";

/** Where one collection's documents lie: in the chunks from `first` up to `end`. */
export interface Extent {
  readonly first: number;
  readonly end: number;
}

const CHUNKS = "chunks";
const CHUNK_BYTES = 4 * 1024 * 1024;

/** Packs documents into the chunks from `first` on. A document may lie across two or more. */
export async function pack(store: Db, first: number, batches: AsyncIterable<readonly Buffer[]>): Promise<Extent> {
  let end = first;
  for await (const batch of batches) {
    const bytes = Buffer.concat(batch);
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES)
      await store
        .collection<{ _id: number; bytes: Buffer }>(CHUNKS)
        .insertOne({ _id: end++, bytes: bytes.subarray(at, at + CHUNK_BYTES) });
  }
  return { first, end };
}

/** The documents in an extent of the database called `store`. */
export function storedContents(store: string, { first, end }: Extent): Contents {
  return contentsFrom(async function* (client: MongoClient) {
    if (first === end) return;
    const find = { find: CHUNKS, filter: { _id: { $gte: first, $lt: end } }, sort: { _id: 1 } };
    let [rest, found] = [Buffer.alloc(0), 0];
    for await (const chunks of readBatches(client.db(store), find)) {
      found += chunks.length;
      // Binary data begins with its length and subtype.
      rest = Buffer.concat([rest, ...chunks.map((chunk) => innerOf(chunk, "bytes").subarray(5))]);
      const documents: Buffer[] = [];
      while (rest.length >= 4 && rest.readInt32LE() <= rest.length) {
        documents.push(rest.subarray(0, rest.readInt32LE()));
        rest = rest.subarray(rest.readInt32LE());
      }
      yield documents;
    }
    if (found !== end - first)
      throw new Error(`the copy of what \`init\` left has been dropped or changed. Leave the database ${store} alone.`);
  });
}
