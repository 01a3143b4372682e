export type { MemcachedConnection } from "./driver.ts";
export { type MemcachedOptions, memcached } from "./memcached.ts";
