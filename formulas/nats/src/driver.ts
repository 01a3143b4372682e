import type { Connection, Restorable } from "@formulas/core";
import { type Driver, defineDriver, formatUrl } from "@formulas/core/service";
import type { NatsConnection as Client, NodeConnectionOptions } from "@nats-io/transport-node";
import { config, connect, load } from "./client.ts";
import { port } from "./image.ts";
import { resets } from "./resets/streams.ts";

/** A NATS server that is ready. `config` is for `connect` of `@nats-io/transport-node`, and `connect()` calls that. */
export interface NatsConnection extends Connection<NodeConnectionOptions, Client>, Restorable {
  /** The user to log in as. Without a password, it is a token. */
  readonly username: string;
  /** That user's password. */
  readonly password: string;
}

/** How to talk to NATS, wherever it runs. */
export const driver: Driver<NatsConnection> = defineDriver<NatsConnection>({
  name: "nats",
  schemes: ["nats", "tls"],
  port,
  load,
  url: (address) => formatUrl("nats", address),
  parse: ({ username, password }) => ({ username, password }),
  config,
  env: ({ username, password }, url) => ({ NATS_URL: url, NATS_USER: username, NATS_PASSWORD: password }),
  connect,
  close: (client) => client.close(),
  isRefusal: (error) => /authorization violation/i.test(String(error)),
  resets,
});
