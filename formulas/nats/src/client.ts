import { type Address, formatUrl } from "@formulas/core/service";
import type { NatsConnection as Client, NodeConnectionOptions } from "@nats-io/transport-node";
import type { NatsConnection } from "./driver.ts";

/** Loads the client library, which importing the formula must not do. */
export const load = (): Promise<typeof import("@nats-io/transport-node")> => import("@nats-io/transport-node");

/** The library's options for an address. */
export function config({ host, port, username, password, protocol }: Address<NatsConnection>): NodeConnectionOptions {
  const login = password ? { user: username, pass: password } : username && { token: username };
  return { servers: formatUrl("nats", { host, port }), ...login, ...(protocol === "tls:" && { tls: {} }) };
}

/** Opens a client that is logged in and never reconnects, or rejects. */
export async function connect(address: Address<NatsConnection>): Promise<Client> {
  return (await load()).connect({ ...config(address), reconnect: false });
}
