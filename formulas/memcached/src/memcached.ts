import type { Service, ServiceOptions } from "@formulas/core";
import { defineService, rule } from "@formulas/core/service";
import { version } from "../package.json";
import { driver, type MemcachedConnection } from "./driver.ts";
import { image } from "./image.ts";

/** Options of `memcached()`. */
export interface MemcachedOptions extends ServiceOptions<MemcachedConnection> {}

const noLogin = rule.password("left out, since this server has no login", () => false);

/** A Memcached server in a container. `memcached.attach()` is for one that already runs. */
export const memcached: Service<MemcachedConnection, MemcachedOptions> = defineService<
  MemcachedConnection,
  MemcachedOptions,
  object
>({
  name: "memcached",
  packageVersion: version,
  driver,
  image,
  defaults: {},
  options: { username: noLogin, password: noLogin },
  login: () => ({}),
  container: ({ args }) => ({ command: args }),
  fromContainer: () => ({}),
});
