export { redis, valkey } from "./redis.ts";
export type { RedisAttachOptions, RedisConnection, RedisOptions } from "./types.ts";
