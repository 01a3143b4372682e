import type { Resets } from "@formulas/core/service";
import { withClient } from "./client.ts";
import { type Contents, readContents } from "./forks/contents.ts";
import { databaseForks } from "./forks/databases.ts";
import type { RedisConnection } from "./types.ts";

/** A logical database is always refilled in place, so a reset never ends a session. */
export const resets: Resets<RedisConnection, Contents, Contents> = {
  open: (site, target, snapshot) => ({
    checkpoint: () => withClient(target(), readContents),
    restore: (saved = snapshot) => databaseForks.reset(site(), target(), saved),
  }),
};
