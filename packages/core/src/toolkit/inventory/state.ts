import type { Engine, Labels, Resource } from "../../engine/engine.ts";
import { KEEP_LABEL, OWNER_LABEL } from "../../lifetime/owners/labels.ts";
import { jobStatus, makerStatus, ownerStatus, type Status } from "../../lifetime/owners/status.ts";
import type { ListedShare } from "../../lifetime/sharing/list.ts";
import type { State } from "./item.ts";

const COMPOSE_PROJECT = "com.docker.compose.project";

/** The share of this user that a resource is part of. */
export function shareOf({ id, name, labels }: Resource, shares: readonly ListedShare[]): ListedShare | undefined {
  if (!(KEEP_LABEL in labels)) return shares.find(({ key }) => labels[OWNER_LABEL]?.startsWith(`share-${key}-`));
  // What is kept has no owner, but its share knows it by its id or name.
  const marks = [id, name, labels[COMPOSE_PROJECT]].flatMap((mark) => (mark ? [JSON.stringify(mark)] : []));
  return shares.find(({ value }) => marks.some((mark) => JSON.stringify(value ?? null).includes(mark)));
}

/** The state of a resource that has an owner or is kept. */
export async function stateOf(engine: Engine, labels: Labels, share?: ListedShare): Promise<State> {
  if (share?.holders === "running") return "held";
  const job = await jobStatus(engine, labels);
  // The holders of a share that was made in a job are all in that job, where we cannot see them.
  if (share?.holders === "unknown" && job !== "ended") return toState(job ?? "unknown", "foreign");
  if (KEEP_LABEL in labels) return toState(await makerStatus(engine, labels), "kept");
  if (share && job !== "ended") return "lingering";
  return toState(await ownerStatus(engine, labels), "orphaned");
}

/** The state that follows from the status of an owner or maker. `idle` is the state once that has ended. */
export function toState(status: Status, idle: State): State {
  return ({ running: "held", ended: idle, unknown: "foreign" } as const)[status];
}
