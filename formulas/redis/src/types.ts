import type { AttachOptions, Connection, Forkable, Restorable, ServiceOptions } from "@formulas/core";
import type { RedisOptions as Config, Redis } from "ioredis";

/** A logical database of Redis or Valkey. `config` is for `ioredis`, and `connect()` gives its client. */
export interface RedisConnection extends Connection<Config, Redis>, Forkable, Restorable {
  /** The user to log in as. On a server that we started, it may run every command. */
  readonly username: string;
  /** That user's password. Empty on a server that has none. */
  readonly password: string;
  /** The number of the logical database. */
  readonly database: number;
}

/** Options of `redis()` and `valkey()`. */
export interface RedisOptions extends ServiceOptions<RedisConnection> {}

/** Options of `redis.attach()` and `valkey.attach()`. */
export interface RedisAttachOptions extends AttachOptions<RedisConnection> {
  /** The logical databases that `init` and forks may use, such as `[13, 14, 15]`. One that holds keys is passed over. */
  readonly databases?: readonly number[];
}
