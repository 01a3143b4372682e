// Not every kind of engine can do everything. What one cannot do is refused by name, and never silently left out.
import { invalidOption } from "../base/options/rules.ts";
import type { ContainerSpec } from "./spec.ts";

/** Something that an engine may lack: an option of `container()` by its name, a kind of mount, or an action. */
export type Feature =
  | Exclude<keyof ContainerSpec, "image" | "bindAddress" | "wrapper" | "atEngineHost">
  | "files"
  | "hostPorts"
  | "address"
  | "beforeStart"
  | "keep"
  | "relabel"
  | "subnet"
  | "host port ranges"
  | `${"bind" | "tmpfs" | "volume"} mounts`
  | "named volumes"
  // Looking an image up, or pulling it, apart from a container's start.
  | "a store of images"
  // Also `halt()` and `resume()`.
  | "restart"
  | "commit"
  | "logs since a time"
  | "certificate checks"
  | "pause"
  | "exec as another user"
  | "warm starts"
  | "the docker command";

/** What an engine can do. */
export interface Features {
  /** The reason for each feature that it lacks, as a sentence. Docker and Podman lack none. */
  readonly unsupported: Readonly<Partial<Record<Feature, string>>>;
}

/** Throws `INVALID_OPTION` for the first of these features that the engine lacks. */
export function requireFeatures({ unsupported }: Features, caller: string, wanted: readonly Feature[]): void {
  const lacking = wanted.find((feature) => unsupported[feature]);
  if (lacking) throw invalidOption(`${caller}: ${lacking}`, `cannot be used on this engine. ${unsupported[lacking]}`);
}

/** What a user types to remove a thing that was kept: this `docker` command, if the engine has that. */
export function removalCommand({ unsupported }: Features, command: string): string {
  return unsupported["the docker command"] ? "formulas prune" : command;
}
