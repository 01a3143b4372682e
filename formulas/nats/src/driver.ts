import type { Connection } from "@formulas/core";
import { type Address, defineDriver, formatUrl } from "@formulas/core/service";
import type { NatsConnection as Client, NodeConnectionOptions } from "@nats-io/transport-node";
import { port } from "./image.ts";

/** A NATS server that is ready. `config` is for `connect` of `@nats-io/transport-node`, and `connect()` calls that. */
export interface NatsConnection extends Connection<NodeConnectionOptions, Client> {
  /** The user to log in as. Without a password, it is a token. */
  readonly username: string;
  /** That user's password. */
  readonly password: string;
}

const load = () => import("@nats-io/transport-node");

function config({ host, port, username, password, protocol }: Address<NatsConnection>): NodeConnectionOptions {
  const login = password ? { user: username, pass: password } : username && { token: username };
  return { servers: formatUrl("nats", { host, port }), ...login, ...(protocol === "tls:" && { tls: {} }) };
}

/** How to talk to NATS, wherever it runs. */
export const driver = defineDriver<NatsConnection>({
  name: "nats",
  schemes: ["nats", "tls"],
  port,
  load,
  url: (address) => formatUrl("nats", address),
  parse: ({ username, password }) => ({ username, password }),
  config,
  env: ({ username, password }, url) => ({ NATS_URL: url, NATS_USER: username, NATS_PASSWORD: password }),
  connect: async (address) => (await load()).connect({ ...config(address), reconnect: false }),
  close: (client) => client.close(),
  isRefusal: (error) => /authorization violation/i.test(String(error)),
});
