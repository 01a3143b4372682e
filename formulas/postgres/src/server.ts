// `@formulas/postgres/server`: for packages that run Postgres as a process, such as `@formulas/postgres-embedded`.
export { defineLocalPostgres, type LocalPostgresOptions, type LocalPostgresPlan } from "./local.ts";
