import { defaultPullPolicy } from "../base/settings.ts";
import type { ContainerSpec } from "../engine/spec.ts";
import { boundsOf, portKey } from "./ports.ts";
import { toBytes } from "./sizes.ts";
import type { ContainerOptions } from "./types.ts";

/** What a start decides, beside the options. */
type Placement = Pick<ContainerSpec, "image" | "name" | "bindAddress" | "network" | "wrapper" | "atEngineHost">;

/** The container that the engine is asked for, given these options. */
export function toSpec(options: ContainerOptions, placement: Placement): ContainerSpec {
  const { platform, env, labels, command, entrypoint, user, workdir, hostname, tty, healthcheck } = options;
  const { mounts = [], extraHosts, privileged, capAdd, capDrop, cpus, ulimits, raw } = options;
  return {
    ...placement,
    ...{ platform, env, labels, command, entrypoint, user, workdir, hostname, tty, healthcheck },
    ...{ mounts, extraHosts, privileged, capAdd, capDrop, cpus, ulimits, raw },
    ports: (options.ports ?? []).map((port) => {
      const [hostPort, last] = typeof port === "object" && port.host ? boundsOf(port.host) : [];
      return { key: portKey(port), hostPort, lastHostPort: last === hostPort ? undefined : last };
    }),
    pull: options.pull ?? defaultPullPolicy(),
    memory: toBytes(options.memory),
    shmSize: toBytes(options.shmSize),
  };
}
