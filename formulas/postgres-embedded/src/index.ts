export type { PostgresConnection } from "@formulas/postgres";
export { type EmbeddedPostgresOptions, embeddedPostgres } from "./embedded-postgres.ts";
