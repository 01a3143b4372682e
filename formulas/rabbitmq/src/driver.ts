import { defineDriver, formatUrl } from "@formulas/core/service";
import { close, configOf, connect, isRefusal, load } from "./client.ts";
import type { RabbitmqConnection } from "./connection.ts";
import { openRunner } from "./definitions/runner.ts";
import { vhostForks } from "./forks/vhosts.ts";
import { AMQP_PORT } from "./management.ts";
import { resets } from "./resets/in-place.ts";

/** How to talk to RabbitMQ, wherever it runs. */
export const driver = defineDriver<RabbitmqConnection>({
  name: "rabbitmq",
  schemes: ["amqp", "amqps"],
  port: AMQP_PORT,
  schemePorts: { amqps: 5671 },
  load,
  url: (address) => formatUrl("amqp", { ...address, path: address.vhost }),
  parse: ({ username, password, path }) => ({
    ...(username || password ? { username, password } : { username: "guest", password: "guest" }),
    vhost: path || "/",
  }),
  config: configOf,
  env: (_address, url) => ({ AMQP_URL: url, RABBITMQ_URL: url }),
  connect,
  close,
  isRefusal,
  scripts: { extensions: [".json"], open: openRunner },
  forks: { module: import.meta.url, ...vhostForks },
  resets,
});
