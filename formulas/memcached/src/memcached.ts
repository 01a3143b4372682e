import type { Service, ServiceOptions } from "@formulas/core";
import { defineService } from "@formulas/core/service";
import { version } from "../package.json";
import { driver, type MemcachedConnection } from "./driver.ts";
import { image } from "./image.ts";

/** Options of `memcached()`. */
export interface MemcachedOptions extends ServiceOptions<MemcachedConnection> {}

/** A Memcached server in a container. `memcached.attach()` is for one that already runs. */
export const memcached: Service<MemcachedConnection, MemcachedOptions> = defineService({
  name: "memcached",
  packageVersion: version,
  driver,
  image,
  login: () => ({}),
  container: ({ args }) => ({ command: args }),
});
