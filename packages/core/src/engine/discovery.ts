import { variable } from "../state/settings.ts";
import type { Endpoint } from "./endpoint.ts";

/** A place where an engine may be, and why we look there. */
export interface Candidate {
  readonly endpoint: Endpoint;
  readonly source: string;
}

/** The places to try, in order. An engine that the user has named is the only one. */
export function candidates(): readonly Candidate[] {
  const named = variable("DOCKER_HOST");
  if (named) return [{ endpoint: { url: named }, source: "DOCKER_HOST" }];
  const url = process.platform === "win32" ? "npipe:////./pipe/docker_engine" : "unix:///var/run/docker.sock";
  return [{ endpoint: { url }, source: "the default socket" }];
}
