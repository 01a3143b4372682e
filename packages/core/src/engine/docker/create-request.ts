import { reveal, type Secret } from "../../base/secrets/secret.ts";
import type { CreateOptions } from "../docker-api.ts";
import type { Attachment, ContainerSpec, Healthcheck, Mount, Wrapper } from "../spec.ts";

/** Variables as the engine takes them. */
export function toEnvList(env: Readonly<Record<string, string | Secret>> = {}): string[] {
  return Object.entries(env)
    .map(([name, value]) => `${name}=${reveal(value)}`)
    .sort();
}

/** Docker's create request for a spec. */
export function createRequest(spec: ContainerSpec): CreateOptions {
  const { image, bindAddress, network, ports, mounts, entrypoint } = spec;
  const published = network?.name === "host" ? [] : ports;
  const relabelled = mounts.flatMap(toRelabelledBind);
  const request: CreateOptions = {
    Image: image,
    Env: toEnvList(spec.env),
    Labels: { ...spec.labels },
    Cmd: spec.command && [...spec.command],
    // The engine clears the image's entrypoint only for a list of one empty string.
    Entrypoint: entrypoint && (entrypoint.length > 0 ? [...entrypoint] : [""]),
    User: spec.user,
    WorkingDir: spec.workdir,
    Hostname: spec.hostname,
    Tty: spec.tty,
    Healthcheck: spec.healthcheck && toHealthcheck(spec.healthcheck),
    ExposedPorts: Object.fromEntries(published.map(({ key }) => [key, {}])),
    NetworkingConfig:
      network?.aliases.length || network?.address
        ? { EndpointsConfig: { [network.name]: toEndpointConfig(network) } }
        : undefined,
    HostConfig: {
      NetworkMode: network?.name,
      PortBindings: Object.fromEntries(
        published.map(({ key, hostPort, lastHostPort }) => [
          key,
          [{ HostIp: bindAddress, HostPort: [hostPort, lastHostPort].filter(Boolean).join("-") }],
        ]),
      ),
      Mounts: mounts.flatMap(toMount),
      Binds: relabelled.length > 0 ? relabelled : undefined,
      Tmpfs: Object.fromEntries(
        mounts.filter(({ type }) => type === "tmpfs").map(({ target }) => [target, "rw,exec,mode=1777"]),
      ),
      Privileged: spec.privileged,
      CapAdd: spec.capAdd && [...spec.capAdd],
      CapDrop: spec.capDrop && [...spec.capDrop],
      ExtraHosts: Object.entries(spec.extraHosts ?? {}).map(([name, address]) => `${name}:${address}`),
      Memory: spec.memory,
      // Equal to Memory, it forbids swap, so that the limit acts the same on every machine.
      MemorySwap: spec.memory,
      NanoCpus: spec.cpus && Math.round(spec.cpus * 1e9),
      ShmSize: spec.shmSize,
      Ulimits:
        spec.ulimits &&
        Object.entries(spec.ulimits).map(([Name, limit]) =>
          typeof limit === "number" ? { Name, Soft: limit, Hard: limit } : { Name, Soft: limit.soft, Hard: limit.hard },
        ),
    },
  };
  const changed = spec.raw?.(request) ?? request;
  return spec.wrapper ? wrapped(changed, spec.wrapper) : changed;
}

function wrapped(request: CreateOptions, { argv, image, volumes = [] }: Wrapper): CreateOptions {
  const entrypoint = request.Entrypoint as string[] | undefined;
  // As in Docker, another entrypoint also clears the image's command.
  const command = (request.Cmd as string[] | undefined) ?? (entrypoint ? [] : image.command);
  const mounts = volumes.map(({ name, target, readOnly, labels }) => ({
    Type: "volume",
    Source: name,
    Target: target,
    ReadOnly: readOnly,
    VolumeOptions: { Labels: labels },
  }));
  return {
    ...request,
    Entrypoint: [...argv],
    Cmd: [...(entrypoint ?? image.entrypoint).filter(Boolean), ...command],
    HostConfig: { ...request.HostConfig, Mounts: [...((request.HostConfig.Mounts as object[]) ?? []), ...mounts] },
  };
}

/** A container's place on a network, as the engine takes it. */
export function toEndpointConfig({ aliases, address }: Omit<Attachment, "name">): object {
  return { Aliases: [...aliases], ...(address && { IPAMConfig: { IPv4Address: address } }) };
}

// Only this older form of a bind has the flags for SELinux.
function toRelabelledBind(mount: Mount): string[] {
  if (mount.type !== "bind" || !mount.relabel) return [];
  return [`${mount.source}:${mount.target}:${mount.readOnly ? "ro" : "rw"},${mount.relabel === "shared" ? "z" : "Z"}`];
}

function toMount(mount: Mount): object[] {
  if (mount.type === "tmpfs" || (mount.type === "bind" && mount.relabel)) return [];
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
