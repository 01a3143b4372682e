/** Where an engine listens. Plain JSON, since the guard and the engine's thread get it too. */
export interface Endpoint {
  /** As `DOCKER_HOST` spells it: `unix://…`, `npipe://…`, `tcp://…` or `ssh://…`. */
  readonly url: string;
  /** For `tcp://`: the folder that holds `ca.pem`, `cert.pem` and `key.pem`, and whether to verify the engine. */
  readonly tls?: { readonly directory: string; readonly verify: boolean };
}

/** The path of an endpoint's socket or named pipe, if it has one. */
export function socketPath({ url }: Endpoint): string | undefined {
  return /^(?:unix|npipe):\/\/(.+)$/.exec(url)?.[1];
}
