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
  history: {
    table: "_prisma_migrations",
    columns: `id varchar(36) PRIMARY KEY, checksum varchar(64) NOT NULL, finished_at timestamp NULL,
      migration_name varchar(255) NOT NULL, logs text, rolled_back_at timestamp NULL,
      started_at timestamp NOT NULL DEFAULT now(), applied_steps_count int NOT NULL DEFAULT 0`,
  },
  inTransaction: () => true,
};
