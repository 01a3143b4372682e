import type { MigrationTool } from "../types.ts";

// A record, so that the compiler finds a name that is missing.
const names: Record<MigrationTool, true> = {
  drizzle: true,
  prisma: true,
  sqitch: true,
  flyway: true,
  goose: true,
  dbmate: true,
  "sql-migrate": true,
  liquibase: true,
  "graphile-migrate": true,
  tern: true,
  mybatis: true,
  play: true,
  atlas: true,
  supabase: true,
  sqlx: true,
  "golang-migrate": true,
  postgrator: true,
  diesel: true,
  "node-pg-migrate": true,
  none: true,
};

/** The values of the option `tool`. They stand apart so that checking it does not load the code of every tool. */
export const toolNames: readonly string[] = Object.keys(names);
