import { controlOf } from "../container/control.ts";
import type { Container } from "../container/types.ts";
import type { Driver, Login, Site } from "./driver.ts";
import type { Connection } from "./types.ts";

/** A server that is ready. Its address is asked for each time, since a restart changes the port. */
export interface Server<C> {
  site(): Site<C>;
  /** Where other containers reach it, with the fields of the driver's `otherPorts`. */
  internal(): { readonly host: string; readonly port: number };
}

/** The server at a port of a container, ours or not. */
export function serverIn<C>(
  container: Container,
  port: number,
  login: () => Login<C>,
  otherPorts: Readonly<Record<string, number>> = {},
): Server<C> {
  const control = controlOf(container);
  const published = () =>
    Object.fromEntries(Object.entries(otherPorts).map(([field, one]) => [field, container.port(one)]));
  const tcpPorts = (): Record<number, number> =>
    Object.fromEntries(
      Object.entries(control.ports()).flatMap(([key, bound]) =>
        key.endsWith("/tcp") ? [[Number.parseInt(key, 10), bound]] : [],
      ),
    );
  return {
    site: () => ({
      address: { host: container.host, port: container.port(port), ...login(), ...published() },
      ports: tcpPorts(),
    }),
    internal: () => ({ host: control.internalHost(), port, ...otherPorts }),
  };
}

/** What a connection and all of its forks have in common. */
export interface RunningService<C extends Connection> {
  readonly driver: Driver<C>;
  readonly server: Server<C>;
  /** What `init` left, or `undefined` for nothing. */
  readonly snapshot?: unknown;
  /** Set if the server goes with this process. It then tells whether the server is going now. */
  readonly isEnding?: () => boolean;
}
