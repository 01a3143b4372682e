// The container of a RabbitMQ that we start.
import { type Container, type Mount, secret } from "@formulas/core";
import { invalidOption, type ServerContainer } from "@formulas/core/service";
import { fullAccess } from "./definitions/definitions.ts";
import { MANAGEMENT_PORT } from "./management.ts";

export const dataPath = "/var/lib/rabbitmq";
const loginFile = "/etc/rabbitmq/formulas-login.json";

interface ServerSettings {
  readonly username: string;
  readonly password: string;
  readonly vhost: string;
  readonly management: boolean;
  readonly plugins?: readonly string[];
  readonly settings?: Readonly<Record<string, string | number | boolean>>;
  readonly args?: readonly string[];
  readonly container?: { readonly mounts?: readonly Mount[] };
}

/** The container for these options. */
export function serverContainer(options: ServerSettings): ServerContainer {
  const { username, password, vhost, management, plugins = [], args = [] } = options;
  const settings = {
    load_definitions: loginFile,
    "management_agent.disable_metrics_collector": !management,
    ...options.settings,
  };
  // RABBITMQ_DEFAULT_PASS and its like are garbled, or end the boot, unless they are ASCII. So the login is imported.
  const login = {
    users: [{ name: username, password, tags: ["administrator"] }],
    vhosts: [{ name: vhost }],
    permissions: [fullAccess(username, vhost)],
  };
  const conf = Object.entries(settings).map(([name, value]) => `${name} = ${value}\n`);
  const bindsData = options.container?.mounts?.some(
    ({ type, target }) => type === "bind" && target.startsWith(dataPath),
  );
  return {
    command: ["rabbitmq-server", ...args],
    ports: [MANAGEMENT_PORT],
    // A health check or exec as root could make the cookie before the server does, which then cannot read it.
    // Only a folder of this machine needs the entrypoint to begin as root, and hand it over.
    user: bindsData ? undefined : "rabbitmq",
    beforeReady: plugins.length > 0 ? (container) => assertInstalled(container, plugins) : undefined,
    env: {
      // The data is kept under the node's name, so a volume's next container must have the same.
      RABBITMQ_NODENAME: "rabbit@localhost",
      // Bound to cores, as by default, brokers that boot side by side all work on the first.
      RABBITMQ_SCHEDULER_BIND_TYPE: "u",
      // The server ignores these. They are for attach().
      RABBITMQ_USERNAME: username,
      RABBITMQ_PASSWORD: secret(password),
      RABBITMQ_VHOST: vhost,
    },
    files: [
      { target: loginFile, content: JSON.stringify(login) },
      { target: "/etc/rabbitmq/conf.d/50-formulas.conf", content: conf.join("") },
      {
        target: "/etc/rabbitmq/enabled_plugins",
        content: `[${[...new Set(["rabbitmq_management", ...plugins])].join(",")}].\n`,
        // rabbitmq-plugins writes to it.
        mode: 0o666,
      },
    ],
  };
}

// The server passes over a plugin that it does not have, without a word.
async function assertInstalled(container: Container<never>, plugins: readonly string[]): Promise<void> {
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it is the shell's.
  const list = "IFS=:; ls ${RABBITMQ_PLUGINS_DIR:-/opt/rabbitmq/plugins}";
  // If this fails, the container has died or is laid out otherwise, and the wait will tell.
  const result = await container.exec(["sh", "-c", list]).catch(() => undefined);
  if (result?.exitCode !== 0) return;
  const installed = result.stdout.split("\n").map((file) => /^\w*/.exec(file)?.[0]);
  const unknown = plugins.find((plugin) => !installed.includes(plugin));
  if (!unknown) return;
  const known = installed.filter((name) => name?.startsWith("rabbitmq_")).join(", ");
  throw invalidOption("rabbitmq(): plugins", `names ${unknown}, which the image does not have. It has ${known}.`);
}
