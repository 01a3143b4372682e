import type { Service, ServiceOptions } from "@formulas/core";
import { defineService, rule } from "@formulas/core/service";
import { version } from "../package.json";
import { driver, type NatsConnection } from "./driver.ts";
import { image } from "./image.ts";

/** Options of `nats()`. */
export interface NatsOptions extends ServiceOptions<NatsConnection> {
  /** Runs JetStream, which streams and key-value stores need. Default: `true`. */
  readonly jetstream?: boolean;
}

const defaults = { username: "test", jetstream: true };
const dataPath = "/data";

/** The value of a flag, which may have one dash or two, and `=`. */
function flag(command: readonly string[], name: string): string | undefined {
  const at = command.findLastIndex((arg) => new RegExp(`^--?${name}(=|$)`).test(arg));
  return at < 0 ? undefined : (/=(.*)/s.exec(command[at] ?? "")?.[1] ?? command[at + 1]);
}

/** A NATS server in a container. `nats.attach()` is for one that already runs. */
export const nats: Service<NatsConnection, NatsOptions> = defineService({
  name: "nats",
  packageVersion: version,
  driver,
  image,
  defaults,
  options: {
    jetstream: rule.boolean(),
    // The server takes such a password for the hash of another.
    password: rule.password("text that is not empty and does not begin like a bcrypt hash", (text) =>
      /^(?!\$2[a-z]\$)./s.test(text),
    ),
  },
  login: ({ username, password }) => ({ username, password }),
  data: { path: dataPath },
  // Flags alone, since the default image has no shell and its entrypoint is the server.
  container: ({ username, password, jetstream, args = [] }) => ({
    command: [`--user=${username}`, `--pass=${password}`, ...(jetstream ? ["-js", "-sd", dataPath] : []), ...args],
  }),
  fromContainer: ({ command }) => ({
    username: flag(command, "user") ?? flag(command, "auth") ?? "",
    password: flag(command, "pass") ?? "",
  }),
});
