import type { Channel } from "../channel/client.ts";
import type { Packed } from "../channel/messages.ts";

/** What `connections()` needs of the services that a runner has installed in this process. */
export interface Installed {
  readonly channel: Channel;
  /** The started configuration. */
  readonly output: Packed;
  /** Registers the closing of a client, which happens when the services are given back at the latest. */
  closeLater(close: () => Promise<unknown>): void;
}

/** It is kept on `process`, as a runner may load this module once for itself and again for each test file. */
export const installedKey = Symbol.for("formulas.installed");
