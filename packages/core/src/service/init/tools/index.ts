import { atlas } from "./atlas.ts";
import { dbmate } from "./dbmate.ts";
import { diesel } from "./diesel.ts";
import { drizzle } from "./drizzle.ts";
import { flyway } from "./flyway.ts";
import { golangMigrate } from "./golang-migrate.ts";
import { goose } from "./goose.ts";
import { graphileMigrate } from "./graphile-migrate.ts";
import { liquibase } from "./liquibase.ts";
import { mybatis } from "./mybatis.ts";
import { nodePgMigrate } from "./node-pg-migrate.ts";
import { play } from "./play.ts";
import { postgrator } from "./postgrator.ts";
import { prisma } from "./prisma.ts";
import { sqitch } from "./sqitch.ts";
import { sqlMigrate } from "./sql-migrate.ts";
import { sqlx } from "./sqlx.ts";
import { supabase } from "./supabase.ts";
import { tern } from "./tern.ts";
import type { Tool } from "./tool.ts";

/** The known tools. Of those that would run a folder alike, the first is taken. */
export const tools: readonly Tool[] = [
  drizzle,
  prisma,
  sqitch,
  flyway,
  goose,
  dbmate,
  sqlMigrate,
  liquibase,
  graphileMigrate,
  tern,
  mybatis,
  play,
  atlas,
  supabase,
  sqlx,
  golangMigrate,
  postgrator,
  diesel,
  // Last, since its marker is a comment that anyone might write.
  nodePgMigrate,
];
