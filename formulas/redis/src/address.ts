import { isIP } from "node:net";
import { type Address, type Driver, formatUrl, invalidOption } from "@formulas/core/service";
import type { RedisConnection } from "./types.ts";

/** Where a logical database is, and how to log in. */
export type RedisAddress = Address<RedisConnection>;

const usesTls = ({ protocol }: RedisAddress): boolean => protocol === "rediss:" || protocol === "valkeys:";

/** An address in each of its spellings. */
export const spellings: Pick<Driver<RedisConnection>, "parse" | "loginParameters" | "url" | "config" | "env"> = {
  parse({ username, password, path, query }) {
    const database = path || query.get("db") || "0";
    if (!/^\d{1,9}$/.test(database)) {
      throw invalidOption("The URL of a Redis", "must name its database by number, as in redis://localhost:6379/0.");
    }
    return {
      username: username || query.get("username") || "default",
      password: password || query.get("password") || "",
      database: Number(database),
    };
  },

  loginParameters: ["username", "password", "db"],

  url(address) {
    const { host, port, username, password, database, search } = address;
    return formatUrl(usesTls(address) ? "rediss" : "redis", {
      host,
      port,
      ...((password !== "" || username !== "default") && { username, password }),
      path: String(database),
      search,
    });
  },

  config(address) {
    const { host, port, username, password, database } = address;
    return {
      host,
      port,
      ...(username !== "default" && { username }),
      password,
      db: database,
      ...(usesTls(address) && { tls: isIP(host) ? {} : { servername: host } }),
    };
  },

  env: (address, url) => ({
    REDIS_URL: url,
    REDIS_HOST: address.host,
    REDIS_PORT: String(address.port),
    REDIS_USERNAME: address.username,
    REDIS_PASSWORD: address.password,
    REDIS_DB: String(address.database),
  }),
};
