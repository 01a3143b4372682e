export type { NatsConnection } from "./driver.ts";
export { type NatsOptions, nats } from "./nats.ts";
