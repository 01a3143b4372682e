import { probeOperations } from "../../probing.ts";
import { archiveOperations } from "./archives.ts";
import { containerOperations } from "./containers.ts";
import { execOperations } from "./exec.ts";
import { imageOperations } from "./images.ts";
import { machineOperations } from "./machine.ts";
import { resourceOperations } from "./resources.ts";
import { tunnelOperations } from "./tunnel.ts";

// Leaves dockerode out of the signatures, so that our published types do not need its types.
function withoutClient<All>(all: All): {
  [Name in keyof All]: All[Name] extends (docker: never, input: infer Input, signal: never) => infer Result
    ? (docker: unknown, input: Input, signal: AbortSignal) => Result
    : never;
} {
  return all as never;
}

/** All that the engine's thread can do. Each takes and gives plain data; a generator is a stream. */
export const operations = withoutClient({
  ...containerOperations,
  ...execOperations,
  ...machineOperations,
  ...tunnelOperations,
  ...archiveOperations,
  ...imageOperations,
  ...resourceOperations,
  ...probeOperations,
});

export type Operations = typeof operations;
