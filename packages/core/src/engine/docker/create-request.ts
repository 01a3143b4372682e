import { reveal, type Secret } from "../../base/secrets/secret.ts";
import { portKey } from "../../container/ports.ts";
import { toBytes } from "../../container/sizes.ts";
import type { ContainerOptions, CreateOptions, Healthcheck, Mount } from "../../container/types.ts";

/** What a start decides, beside the options. */
export interface Placement {
  readonly image: string;
  /** The engine's address to publish ports on. */
  readonly bindAddress: string;
  readonly network?: { readonly name: string; readonly aliases: readonly string[] };
}

/** Variables as the engine takes them. */
export function toEnvList(env: Readonly<Record<string, string | Secret>> = {}): string[] {
  return Object.entries(env)
    .map(([name, value]) => `${name}=${reveal(value)}`)
    .sort();
}

/** The engine's create request for these options, after `raw`. */
export function createOptions(options: ContainerOptions, { image, bindAddress, network }: Placement): CreateOptions {
  const { ports = [], mounts = [], entrypoint } = options;
  const published = network?.name === "host" ? [] : ports;
  const request: CreateOptions = {
    Image: image,
    Env: toEnvList(options.env),
    Labels: { ...options.labels },
    Cmd: options.command && [...options.command],
    // The engine clears the image's entrypoint only for a list of one empty string.
    Entrypoint: entrypoint && (entrypoint.length > 0 ? [...entrypoint] : [""]),
    User: options.user,
    WorkingDir: options.workdir,
    Hostname: options.hostname,
    Tty: options.tty,
    Healthcheck: options.healthcheck && toHealthcheck(options.healthcheck),
    ExposedPorts: Object.fromEntries(published.map((port) => [portKey(port), {}])),
    NetworkingConfig: network?.aliases.length
      ? { EndpointsConfig: { [network.name]: { Aliases: [...network.aliases] } } }
      : undefined,
    HostConfig: {
      NetworkMode: network?.name,
      PortBindings: Object.fromEntries(
        published.map((port) => [
          portKey(port),
          [{ HostIp: bindAddress, HostPort: String((typeof port === "object" && port.host) || "") }],
        ]),
      ),
      Mounts: mounts.flatMap(toMount),
      Tmpfs: Object.fromEntries(
        mounts.filter(({ type }) => type === "tmpfs").map(({ target }) => [target, "rw,exec,mode=1777"]),
      ),
      Privileged: options.privileged,
      CapAdd: options.capAdd && [...options.capAdd],
      ExtraHosts: Object.entries(options.extraHosts ?? {}).map(([name, address]) => `${name}:${address}`),
      Memory: toBytes(options.memory),
      // Equal to Memory, it forbids swap, so that the limit acts the same on every machine.
      MemorySwap: toBytes(options.memory),
      NanoCpus: options.cpus && Math.round(options.cpus * 1e9),
      ShmSize: toBytes(options.shmSize),
      Ulimits:
        options.ulimits &&
        Object.entries(options.ulimits).map(([Name, limit]) =>
          typeof limit === "number" ? { Name, Soft: limit, Hard: limit } : { Name, Soft: limit.soft, Hard: limit.hard },
        ),
    },
  };
  return options.raw?.(request) ?? request;
}

function toMount(mount: Mount): object[] {
  if (mount.type === "tmpfs") return [];
  const Source = mount.type === "bind" ? mount.source : mount.name;
  return [{ Type: mount.type, Source, Target: mount.target, ReadOnly: mount.readOnly }];
}

function toHealthcheck({ command, interval = 250, timeout = 0, startPeriod = 0, retries = 0 }: Healthcheck): object {
  return {
    Test: ["CMD", ...command],
    Interval: interval * 1e6,
    Timeout: timeout * 1e6,
    StartPeriod: startPeriod * 1e6,
    Retries: retries,
  };
}
