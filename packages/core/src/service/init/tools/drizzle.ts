import { reasonOf } from "../../../base/errors/wrapping.ts";
import { scriptFailed } from "../failure.ts";
import { migrationFolders } from "./prisma.ts";
import type { Tool } from "./tool.ts";

const JOURNAL = "meta/_journal.json";

/** Drizzle: the files that its journal lists, or from version 1 on, a folder for each migration as in Prisma. */
export const drizzle: Tool = {
  name: "drizzle",
  owns: (folder) => folder.has(JOURNAL) || folder.files.some((file) => /^\d{14}_[^/]*\/snapshot\.json$/.test(file)),
  migrations(folder) {
    if (!folder.has(JOURNAL)) return migrationFolders(folder);
    try {
      const { entries } = JSON.parse(folder.text(JOURNAL)) as { entries: { tag: string }[] };
      return entries.map(({ tag }) => `${tag}.sql`);
    } catch (error) {
      throw scriptFailed(folder.place(JOURNAL), undefined, `it is not a Drizzle journal (${reasonOf(error)}).`, error);
    }
  },
  inTransaction: () => true,
};
