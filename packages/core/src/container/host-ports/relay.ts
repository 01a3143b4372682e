import { toFormulaError } from "../../base/errors/wrapping.ts";
import type { Engine } from "../../engine/engine.ts";
import { ACCEPT, LISTEN } from "../../engine/relay-scripts.ts";
import type { Scope } from "../../formula/types.ts";
import type { ContainerOptions } from "../types.ts";
import { wait } from "../wait/wait.ts";

/** The image of the relay that `hostPorts` puts beside a container. */
export const RELAY_IMAGE = "busybox:1.37.0";

/** The name at which a container reaches its relay. */
export const HOST_NAME = "host.docker.internal";

/** The label of a container that has a relay. Its value is the relay's id. */
export const RELAY_LABEL = "formulas.relay";

/** The container that listens on these ports in this machine's place. It publishes nothing. */
export function relayOptions(ports: readonly number[]): ContainerOptions {
  return {
    image: RELAY_IMAGE,
    entrypoint: ["sh", "-c", LISTEN, "relay", ACCEPT, ...ports.map(String)],
    wait: wait.none(),
    stopTimeout: 0,
  };
}

/** This process's end of a container's `hostPorts`. */
export interface Tunnel {
  readonly ports: readonly number[];
  /** Carries the connections that this container makes to this relay, and resolves once the relay listens. */
  serve(relay: string, client: string): Promise<void>;
}

/** A tunnel that lasts until `scope` stops. It does not keep the process alive. */
export function openTunnel(scope: Scope, engine: Engine, hostPorts: readonly number[]): Tunnel {
  const ports = [...new Set(hostPorts)];
  const streams = new Map<string, AsyncGenerator<unknown>>();
  scope.defer(() => Promise.all([...streams.values()].map((stream) => stream.return(undefined))));
  return {
    ports,
    async serve(relay, client) {
      if (streams.has(relay)) return;
      const stream = engine.ports.tunnel({ relay, client, ports }, { signal: scope.signal });
      streams.set(relay, stream);
      await stream.next().catch((error) => {
        throw toFormulaError(error, "START_FAILED", "The relay for `hostPorts` did not start");
      });
    },
  };
}
