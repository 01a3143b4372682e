import type { Folder } from "../folders/listing.ts";
import type { Tool } from "./tool.ts";

/** Each folder's `migration.sql`, ordered by the folder's name as text. */
export function migrationFolders(folder: Folder): string[] {
  const nameOf = (file: string): string => file.slice(0, file.indexOf("/"));
  const files = folder.named(/^[^/]+\/migration\.sql$/);
  return files.sort((a, b) => nameOf(a).localeCompare(nameOf(b), "en"));
}

/** Prisma Migrate. It sends a file as one query, which Postgres runs as one transaction. */
export const prisma: Tool = {
  name: "prisma",
  owns: (folder) => folder.has("migration_lock.toml"),
  fits: (folder) => folder.named(/^\d[^/]*\/migration\.sql$/).length > 0,
  migrations: migrationFolders,
  inTransaction: () => true,
};
