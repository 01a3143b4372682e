// Turns a database into a saved one, by the fewest changes. A new fork is the case in which it was empty.
import type { Db } from "mongodb";
import { fieldOf } from "../bson/bytes.ts";
import { all } from "../data/commands.ts";
import type { SavedCollection } from "../data/contents.ts";
import {
  createCollection,
  createMissingIndexes,
  dropExtraIndexes,
  hasOption,
  isSame,
  type Layout,
  type Listed,
  lacking,
  listCollections,
  VIEWS,
} from "../data/layout.ts";
import { makeRoom } from "../data/open-files.ts";
import { type Baseline, conclude, isManaged, type Outcome, type Survey } from "./baseline.ts";
import { withRoomFor } from "./capped.ts";
import { fill, refill } from "./refill.ts";

const NOT_FOUND = 26;

/** Restores the surveyed database. `isOurs` tells whether we started its server. */
export async function restore(
  db: Db,
  found: Survey,
  saved: readonly SavedCollection[],
  isOurs: boolean,
): Promise<Baseline> {
  const { listing, made } = await restoreCollections(db, found.listing, saved, isOurs);
  const byName = new Map(listing.map((one) => [one.name, one]));

  async function restoreOne(wanted: SavedCollection): Promise<Outcome[]> {
    const { contents } = wanted;
    if (!contents) return [];
    const present = byName.get(wanted.name);
    if (!present?.place) throw Object.assign(new Error(`${wanted.name} was dropped meanwhile`), { code: NOT_FOUND });
    const { uuid = "", place } = present;
    const [isNew, early] = [made.has(wanted), withoutLateIndexes(wanted)];
    const known = { held: found.held.get(uuid), writes: found.writes.get(uuid) };
    const bringBack = (): Promise<number> =>
      isNew ? fill(db, place, contents) : refill(db, { place, ...known, isReplaceable: !isManaged(wanted) }, contents);

    await dropExtraIndexes(db, present, early);
    // An index of an empty collection is made at once, without a build.
    if (isNew) await createMissingIndexes(db, present, early);
    const mayEvict = known.held !== contents && hasOption(wanted, "capped");
    const written = await (mayEvict ? withRoomFor(db, wanted, contents, bringBack) : bringBack());
    await createMissingIndexes(db, isNew ? early : withoutLateIndexes(present), wanted);
    return [{ uuid, contents, written }];
  }

  const outcomes = (await all(saved.map(restoreOne))).flat();
  return conclude(db.client, db.databaseName, { mark: found.mark, listing }, outcomes);
}

// An index that is about to become unique refuses new duplicates but keeps old ones, so it comes after the documents.
function withoutLateIndexes(layout: Layout): Layout {
  return { ...layout, indexes: layout.indexes.filter((index) => !fieldOf(index, "prepareUnique")) };
}

/** Drops and makes collections and views. One whose options differ is made anew, as most options cannot be changed. */
async function restoreCollections(
  db: Db,
  listing: readonly Listed[],
  saved: readonly SavedCollection[],
  isOurs: boolean,
): Promise<{ listing: readonly Listed[]; made: ReadonlySet<SavedCollection> }> {
  const byName = new Map(saved.map((one) => [one.name, one]));
  const staying = new Map<string, Listed>();
  for (const present of listing) {
    const wanted = byName.get(present.name);
    if (wanted && isSame(present.options, wanted.options)) staying.set(present.name, present);
  }
  const missing = saved.filter(({ name }) => !staying.has(name));
  const extra = listing.filter(({ name }) => !staying.has(name) && name !== VIEWS);
  // The server makes this one with the first view or time series, and leaves it after the last.
  const dropsViews =
    listing.some(({ name }) => name === VIEWS) &&
    !saved.some((one) => hasOption(one, "viewOn") || hasOption(one, "timeseries"));

  await all(extra.map(({ name }) => db.command({ drop: name })));
  if (dropsViews) await db.command({ drop: VIEWS });
  const files = saved.reduce((sum, wanted) => sum + filesToMake(wanted, staying.get(wanted.name)), 0);
  // The collections that a test makes and a reset drops use up files too.
  if (files + extra.length > 0) await makeRoom(db.client, files, isOurs);
  await all(missing.map((one) => createCollection(db, one)));
  const isChanged = missing.length + extra.length > 0 || dropsViews;
  return { listing: isChanged ? await listCollections(db, [...staying.values()]) : listing, made: new Set(missing) };
}

function filesToMake(wanted: SavedCollection, present: Listed | undefined): number {
  if (!wanted.contents) return 0;
  return present ? lacking(wanted, present).length : wanted.indexes.length + 2;
}
