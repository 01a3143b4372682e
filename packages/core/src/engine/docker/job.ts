// Finds out whether this process runs in a container of the very engine that it uses, as many CI jobs do.

import { hostname } from "node:os";
import { containerIdHints } from "../../base/container-hints.ts";
import type { Job } from "../engine.ts";
import type { Client } from "./client.ts";
import { pathOutside } from "./enclosing-container.ts";

/** The job that this process is part of, if the engine knows one of the ids that the process sees as its own. */
export async function findJob(client: Client): Promise<Job | undefined> {
  const { own, ownOrNeighbour } = containerIdHints();
  // By default, a container's host name is the start of its id.
  const named = /^[0-9a-f]{12}$/.test(hostname()) ? [hostname()] : [];
  if (own.length + ownOrNeighbour.length + named.length === 0) return undefined;
  const found = await client.call("containersWithIds", { own, ownOrNeighbour: [...ownOrNeighbour, ...named] });
  if (found.length === 0) return undefined;
  return {
    containers: found.map(({ id, startedAt }) => ({ id, startedAt })),
    lastingPath: (path) => found.map((one) => pathOutside(one, path)).find(Boolean),
  };
}
