export type { PostgresConnection } from "./connection.ts";
export { type PostgresOptions, postgres } from "./postgres.ts";
