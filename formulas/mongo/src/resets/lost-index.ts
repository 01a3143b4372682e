import { notice } from "@formulas/core/service";
import { fieldOf, textOf } from "../bson/bytes.ts";
import { type Layout, lacking } from "../data/layout.ts";

let hasWarned = false;

/** Says once that a unique index is about to go. An app that made it on import would take duplicates from then on. */
export function warnOfLostIndex(listing: readonly Layout[], saved: readonly Layout[]): void {
  if (hasWarned) return;
  const byName = new Map(saved.map((one) => [one.name, one]));
  for (const present of listing) {
    const wanted = byName.get(present.name) ?? { ...present, indexes: [] };
    const names = wanted.indexes.map((index) => textOf(index, "name"));
    const lost = lacking(present, wanted).find(
      (index) => fieldOf(index, "unique") && !names.includes(textOf(index, "name")),
    );
    if (!lost) continue;
    hasWarned = true;
    notice(
      `mongo: a reset drops the unique index ${textOf(lost, "name")} of ${present.name}, which is newer than the data that it brings back. ` +
        "If your app makes it only once, as Mongoose does, make it in `init`, or `await Model.init()` in a `beforeAll` or before the checkpoint.",
    );
    return;
  }
}
