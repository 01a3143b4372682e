import type { Connection, Restorable } from "@formulas/core";
import { type Address, type Driver, defineDriver, formatUrl } from "@formulas/core/service";
import type { Memcache, MemcacheOptions } from "memcache";
import { port } from "./image.ts";
import { resets } from "./resets.ts";

/** A Memcached server that is ready. `config` is for the `memcache` package, and `connect()` gives its client. */
export interface MemcachedConnection extends Connection<MemcacheOptions, Memcache>, Restorable {}

const load = () => import("memcache");
const config = ({ host, port }: Address<MemcachedConnection>): MemcacheOptions => ({
  nodes: [formatUrl("memcache", { host, port })],
});

/** How to talk to Memcached, wherever it runs. */
export const driver: Driver<MemcachedConnection> = defineDriver<MemcachedConnection>({
  name: "memcached",
  schemes: ["memcache", "memcached"],
  port,
  load,
  url: (address) => formatUrl("memcache", address),
  parse: () => ({}),
  config,
  env: ({ host, port }, url) => ({ MEMCACHED_URL: url, MEMCACHED_HOST: host, MEMCACHED_PORT: String(port) }),

  async connect(address) {
    const client = new (await load()).Memcache(config(address));
    try {
      await client.connect();
      // The engine accepts a connection before the server listens, so only an answer proves that it does.
      await client.version();
      return client;
    } catch (error) {
      await client.disconnect();
      throw error;
    }
  },

  close: (client) => client.disconnect(),
  resets,
});
