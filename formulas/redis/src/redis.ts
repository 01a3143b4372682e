import type { Service } from "@formulas/core";
import { defineService, invalidOption, rule } from "@formulas/core/service";
import { version } from "../package.json";
import { commandOf, dataPath, loginOf } from "./command.ts";
import { driver } from "./driver.ts";
import { redisImage, valkeyImage } from "./image.ts";
import type { RedisAttachOptions, RedisConnection, RedisOptions } from "./types.ts";

const defaults = { username: "default" };

function define(
  name: string,
  image: string,
  relatedImages: readonly string[],
): Service<RedisConnection, RedisOptions, RedisAttachOptions> {
  return defineService({
    name,
    packageVersion: version,
    driver,
    image,
    majors: { from: 7 },
    relatedImages,
    options: {
      password: rule.password('text, or "" for none', () => true),
      username: rule.text(
        "a name without spaces, quotes, backslashes or a dash in front",
        /^(?!-)[^\s"'\\\p{Cc}\p{Cs}]+$/u,
      ),
    },
    attachOptions: { databases: rule.list(rule.integer(0), "an array of the numbers of logical databases") },
    defaults,
    check({ args }) {
      if (args?.some((arg) => /^--requirepass\b/i.test(arg))) {
        throw invalidOption(
          `${name}(): args`,
          "must not hold --requirepass. Give `password`, so that the connection has it too.",
        );
      }
    },
    login: ({ username, password }) => ({ username, password, database: 0 }),
    data: { path: dataPath },
    // With the variable, the image's own command-line client logs in by itself, and `attach` finds the password.
    container: (options) => ({
      command: commandOf(options),
      env: { ...(options.password && { REDISCLI_AUTH: options.password }) },
    }),
    fromContainer: loginOf,
  });
}

/** A Redis server in a container. `redis.attach()` is for one that already runs. */
export const redis: Service<RedisConnection, RedisOptions, RedisAttachOptions> = define("redis", redisImage, [
  "redis/redis-stack",
  "redis/redis-stack-server",
  "redislabs/redismod",
  "redislabs/rejson",
  "redislabs/redisearch",
  "redislabs/redistimeseries",
  "bitnami/redis",
  "bitnamilegacy/redis",
]);

/** A Valkey server in a container. `valkey.attach()` is for one that already runs. */
export const valkey: Service<RedisConnection, RedisOptions, RedisAttachOptions> = define("valkey", valkeyImage, [
  "valkey/valkey-bundle",
  "bitnami/valkey",
]);
