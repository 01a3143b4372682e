import type { MongoClient } from "mongodb";
import { fieldOf } from "../bson/bytes.ts";
import { collect } from "./commands.ts";
import type { Layout } from "./layout.ts";

/** A collection's documents in their natural order. */
export interface Rows {
  readonly documents: readonly Buffer[];
  /** The `_id` of each, as `idOf` gives it. */
  readonly ids: readonly string[];
  readonly positions: ReadonlyMap<string, number>;
}

/** What a collection held at some moment. Two collections that hold the same object hold the same documents. */
export interface Contents {
  /** The documents, without keeping them in memory. */
  batches(client: MongoClient): AsyncIterable<readonly Buffer[]>;
  /** The documents, which stay in memory from then on. */
  rows(client: MongoClient): Promise<Rows>;
}

/** A collection or view of a snapshot or checkpoint. A view has no contents. */
export interface SavedCollection extends Layout {
  readonly contents?: Contents;
}

/** A document's `_id` with its type, as text that has a character for each byte. */
export function idOf(document: Buffer): string {
  return fieldOf(document, "_id")?.toString("latin1") ?? "";
}

/** These documents, with a way to find each by its `_id`. */
export function rowsOf(documents: readonly Buffer[]): Rows {
  const ids = documents.map(idOf);
  return { documents, ids, positions: new Map(ids.map((id, position) => [id, position])) };
}

/** The contents that `read` gives, each time the same. */
export function contentsFrom(read: Contents["batches"]): Contents {
  let loaded: Rows | undefined;
  return {
    async *batches(client) {
      yield* loaded ? [loaded.documents] : read(client);
    },
    async rows(client) {
      loaded ??= rowsOf(await collect(read(client)));
      return loaded;
    },
  };
}

/** Contents that lie in this process. */
export function contentsOf(documents: readonly Buffer[]): Contents {
  return contentsFrom(async function* () {
    yield documents;
  });
}
