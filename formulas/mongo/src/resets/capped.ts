import type { Db } from "mongodb";
import { load } from "../client.ts";
import type { Contents } from "../data/contents.ts";
import type { Layout } from "../data/layout.ts";

/**
 * Runs the work that fills a capped collection, with its caps raised meanwhile if the contents are above them. Only an
 * insert evicts, so they can be: after an update has made a document larger, or `collMod` has lowered a cap.
 */
export async function withRoomFor<T>(db: Db, layout: Layout, contents: Contents, work: () => Promise<T>): Promise<T> {
  const { size, max } = (await load()).BSON.deserialize(layout.options);
  const { documents } = await contents.rows(db.client);
  const bytes = documents.reduce((sum, { length }) => sum + length, 0);
  const [tooLarge, tooMany] = [bytes > size, max > 0 && documents.length > max];
  if (!tooLarge && !tooMany) return work();
  const setCaps = (cappedSize: number, cappedMax: number): Promise<unknown> =>
    db.command({ collMod: layout.name, ...(tooLarge && { cappedSize }), ...(tooMany && { cappedMax }) });
  await setCaps(bytes, documents.length);
  return work().finally(() => setCaps(size, max));
}
