import type { Resource } from "../../engine/docker/thread/resources.ts";
import { fateOfMaker } from "../../lifetime/maker.ts";
import { KEEP_LABEL, OWNER_LABEL } from "../../lifetime/owners/owner.ts";
import { fateOf } from "../../lifetime/owners/stamp.ts";
import type { listShares } from "../../lifetime/sharing/survey.ts";
import type { State } from "./item.ts";

type Share = ReturnType<typeof listShares>[number];

const COMPOSE_PROJECT = "com.docker.compose.project";

/** The share of this user that a resource is part of. */
export function shareOf({ id, name, labels }: Resource, shares: readonly Share[]): Share | undefined {
  if (!(KEEP_LABEL in labels)) return shares.find(({ key }) => labels[OWNER_LABEL]?.startsWith(`share-${key}-`));
  // What is kept has no owner, but its share knows it by its id or name.
  const marks = [id, name, labels[COMPOSE_PROJECT]].flatMap((mark) => (mark ? [JSON.stringify(mark)] : []));
  return shares.find(({ value }) => marks.some((mark) => JSON.stringify(value ?? null).includes(mark)));
}

/** Who holds a resource that has an owner or is kept. `nearby` says that the engine is on this machine. */
export function stateOf({ labels }: Resource, share: Share | undefined, nearby: boolean): State {
  if (share?.held) return "held";
  if (KEEP_LABEL in labels) return stateByMaker(labels, nearby, "kept");
  if (share) return "lingering";
  return ({ running: "held", ended: "orphaned", unknown: "foreign" } as const)[
    fateOf(labels[OWNER_LABEL] ?? "", nearby)
  ];
}

/** The state of something that is meant to outlive its maker: `idle`, once that has ended. */
export function stateByMaker(labels: Resource["labels"], nearby: boolean, idle: State): State {
  return ({ running: "held", ended: idle, unknown: "foreign" } as const)[fateOfMaker(labels, nearby)];
}
