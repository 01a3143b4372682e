import { defineDriver } from "@formulas/core/service";
import { spellings } from "./address.ts";
import { close, connect, loadClient, says } from "./client.ts";
import { databaseForks } from "./forks/databases.ts";
import { resets } from "./resets.ts";
import type { RedisConnection } from "./types.ts";

/** How to talk to Redis and Valkey, wherever they run. */
export const driver = defineDriver<RedisConnection>({
  name: "redis",
  schemes: ["redis", "rediss", "valkey", "valkeys"],
  port: 6379,
  load: loadClient,
  ...spellings,
  connect,
  close,
  isRefusal: (error) =>
    says(error, /^(WRONGPASS|NOAUTH|NOPERM|DENIED)|invalid password|DB index|SELECT is not|certificate/),
  forks: { module: import.meta.url, ...databaseForks },
  resets,
});
