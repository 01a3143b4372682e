import type { AttachOptions, Formula, InContainer, Service, ServiceOptions } from "@formulas/core";
import { defineService, formatUrl, rule } from "@formulas/core/service";
import { version } from "../package.json";
import type { RabbitmqConnection } from "./connection.ts";
import { driver } from "./driver.ts";
import { image } from "./image.ts";
import { call, MANAGEMENT_PORT } from "./management.ts";
import { dataPath, serverContainer } from "./server.ts";

/** Options of `rabbitmq()`. */
export interface RabbitmqOptions extends ServiceOptions<RabbitmqConnection> {
  /** The virtual host. Default: `"/"`. */
  readonly vhost?: string;
  /** Adds `managementUrl` to the connection, and has the server collect the statistics that its pages show. */
  readonly management?: boolean;
  /** Plugins to enable, such as `"rabbitmq_shovel"`. They replace the image's own list. */
  readonly plugins?: readonly string[];
  /** Lines of `rabbitmq.conf`, such as `{ consumer_timeout: 5000 }`. */
  readonly settings?: Readonly<Record<string, string | number | boolean>>;
}

/** Options of `rabbitmq.attach()`. */
export interface RabbitmqAttachOptions extends AttachOptions<RabbitmqConnection> {
  /** The server's management API, which `init` and forks need. Default: its port 15672, where that can be found. */
  readonly managementUrl?: string;
}

const defaults = { username: "test", vhost: "/", management: false };

const isName = (text: string): boolean =>
  /^\P{Cc}+$/u.test(text) && text.isWellFormed() && Buffer.byteLength(text) <= 255;

function isPlainHttpUrl(text: string): boolean {
  return /^https?:\/\/[^@]+$/.test(text) && URL.canParse(text);
}

const service: Service<RabbitmqConnection, RabbitmqOptions, RabbitmqAttachOptions> = defineService({
  name: "rabbitmq",
  packageVersion: version,
  driver,
  image,
  majors: { from: 4 },
  defaults,
  options: {
    // HTTP's Basic authentication ends the name at a colon.
    username: rule.text("a name of up to 255 bytes, without a colon", (text) => isName(text) && !text.includes(":")),
    // In a URL's path, dots alone mean this folder or its parent.
    vhost: rule.text(
      'a name of up to 255 bytes, other than "." and ".."',
      (text) => isName(text) && !/^\.\.?$/.test(text),
    ),
    management: rule.boolean(),
    plugins: rule.list(rule.text('the name of a plugin, like "rabbitmq_shovel"', /^[a-z]\w*$/)),
    settings: rule.record(
      rule.either(rule.text("one line of text", /^.+$/), rule.number(), rule.boolean()),
      rule.text('a setting like "consumer_timeout"', /^[\w.-]+$/),
    ),
  },
  attachOptions: {
    managementUrl: rule.refine(rule.text(), (url: string) =>
      isPlainHttpUrl(url) ? undefined : "must be a URL like http://localhost:15672, without a user or password.",
    ),
  },
  data: { path: dataPath },
  container: serverContainer,

  login: ({ username, password, vhost, management }, { host, port }) => ({
    username,
    password,
    vhost,
    ...(management && { managementUrl: formatUrl("http", { host, port: port(MANAGEMENT_PORT) }) }),
  }),

  // A virtual machine may forward this port later than the other.
  prepare: (site) => call(site, "GET", ["whoami"]),

  fromContainer: ({ env }) => ({
    username: env.RABBITMQ_DEFAULT_USER || env.RABBITMQ_USERNAME || "guest",
    password: env.RABBITMQ_DEFAULT_PASS || env.RABBITMQ_PASSWORD || "guest",
    vhost: env.RABBITMQ_DEFAULT_VHOST || env.RABBITMQ_VHOST || "/",
  }),
});

// An overload that is listed first wins, and tools that read a function's type take the last.
/** A RabbitMQ broker in a container. `rabbitmq.attach()` is for one that already runs. */
export const rabbitmq = service as ((
  options: RabbitmqOptions & { readonly management: true },
) => Formula<RabbitmqConnection & InContainer & { readonly managementUrl: string }>) &
  Service<RabbitmqConnection, RabbitmqOptions, RabbitmqAttachOptions>;
