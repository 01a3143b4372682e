import type { Resets } from "@formulas/core/service";
import type { Db } from "mongodb";
import { codeOf, reusedClient, unlessRefused } from "../client.ts";
import type { MongoConnection } from "../connection.ts";
import { all, collect, readDocuments } from "../data/commands.ts";
import { contentsOf, type SavedCollection } from "../data/contents.ts";
import { type Listed, VIEWS } from "../data/layout.ts";
import { collectionsOf, firstBaseline, type Snapshot } from "../forks.ts";
import { type Baseline, conclude, type Survey, survey } from "./baseline.ts";
import { warnOfLostIndex } from "./lost-index.ts";
import { restore } from "./restore.ts";
import { finishWriters, GRACE, unhindered } from "./writers.ts";

type Saved = readonly SavedCollection[];

/** An app that works on meanwhile can get in the way, as by making a collection that is about to be made. */
const TRIES = 4;

/** Resets in place. A checkpoint lies in this process, and shares each unchanged collection with the state before it. */
export const resets: Resets<MongoConnection, Snapshot, Saved> = {
  open(site, target, snapshot) {
    const client = reusedClient(target);
    const { database } = target();
    let baseline = firstBaseline(database, snapshot);

    /** Runs work that begins with a survey and gives the next baseline. After a failure, nothing is taken as known. */
    async function advance(db: Db, work: (found: Survey) => Promise<Baseline>): Promise<void> {
      for (let tries = 1; ; tries++) {
        const known = baseline;
        baseline = undefined;
        try {
          baseline = await work(await survey(db.client, database, known));
          return;
        } catch (error) {
          if (tries === TRIES || typeof codeOf(error) !== "number") throw error;
        }
      }
    }

    return {
      checkpoint: () =>
        client.use(async (db) => {
          let saved: Saved = [];
          await advance(db, async (found) => {
            const collections = await all(
              found.listing.filter(({ name }) => name !== VIEWS).map((one) => save(db, found, one)),
            );
            saved = collections;
            const outcomes = collections.flatMap(({ uuid, contents }) =>
              contents ? [{ uuid, contents, written: 0 }] : [],
            );
            return conclude(db.client, database, found, outcomes);
          });
          return saved;
        }),

      restore: (saved = collectionsOf(snapshot), { keepConnections }) =>
        client.use(async (db) => {
          const inPlace = (): Promise<void> =>
            advance(db, (found) => {
              if (keepConnections) warnOfLostIndex(found.listing, saved);
              return restore(db, found, saved, !site().attached);
            });
          // The way that any server takes from any login. It waits for a transaction that is open in this database.
          async function anew(error: unknown): Promise<void> {
            if (keepConnections) throw error;
            await db.dropDatabase();
            await inPlace();
          }
          if (!(await finishWriters(db, GRACE))) return anew(new Error(notAllowed));
          await unhindered(db, () => inPlace().catch((error) => unlessRefused(error) ?? anew(error)));
        }),

      close: client.close,
    };
  },
};

async function save(db: Db, { held, writes }: Survey, collection: Listed): Promise<Listed & SavedCollection> {
  const { uuid = "", place } = collection;
  if (!place) return collection;
  const unchanged = writes.has(uuid) ? undefined : held.get(uuid);
  return { ...collection, contents: unchanged ?? contentsOf(await collect(readDocuments(db, place))) };
}

const notAllowed =
  "a transaction is still open, and this login may not look into it or end it. End it in the test, or give the user the role `clusterAdmin`.";
