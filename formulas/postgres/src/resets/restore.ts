// Brings a database back to a saved state while others stay connected to it.
import { rollBack } from "../forks/holds.ts";
import { slotStatements } from "../forks/replication.ts";
import { areSame } from "../forks/traits.ts";
import { differing, OURS, refresh } from "./catalogues.ts";
import { amongOthers, awaitWriters } from "./other-sessions.ts";
import type { Session } from "./session.ts";
import type { Goal, Live } from "./state.ts";
import { type Survey, survey } from "./survey.ts";
import { type Fetch, refillWritten } from "./written.ts";

/** After this many refills, what they have left in the catalogues and the data folder is cleared away. */
const REFILLS_BETWEEN_SWEEPS = 32;

/** Restores `goal`, or says why that cannot be done in place. */
export async function restoreInPlace(
  session: Session,
  live: Live,
  goal: Goal,
  fetch: Fetch,
): Promise<string | undefined> {
  const look = (): Promise<Survey> => amongOthers(session, () => survey(session, live.catalogues));
  const first = await look();
  await awaitWriters(session, first.writers);
  const found = first.writers.length > 0 ? await look() : first;
  for (const name of found.prepared) await session.run([rollBack(name)]);
  live.catalogues = await amongOthers(session, () => refresh(session, live.catalogues, found.marks, first.marks));
  const obstacle = obstacleTo(goal, live, found);
  if (obstacle) return obstacle;

  await refillWritten(session, live, goal, { fetch, isObserved: found.hasEventTriggers });
  for (const statement of slotStatements(goal.replication.slots, found.replication.slots)) {
    await session.run([statement]);
  }
  if (live.refills >= REFILLS_BETWEEN_SWEEPS) await sweep(session, live);
  return undefined;
}

function obstacleTo(goal: Goal, live: Live, found: Survey): string | undefined {
  const catalogues = differing(goal.catalogues, live.catalogues);
  if (catalogues.length > 0) return `the schema had changed (in ${catalogues.join(", ")})`;
  if (found.isSetAside || !areSame(goal.traits, found.traits)) {
    return "the database's own settings, owner or grants had changed";
  }
  const added = found.replication.subscriptions.find((name) => !goal.replication.subscriptions.includes(name));
  return added && `the subscription "${added}" had been made`;
}

async function sweep(session: Session, live: Live): Promise<void> {
  live.refills = 0;
  await amongOthers(session, () =>
    session.run([`VACUUM (SKIP_LOCKED, TRUNCATE false, INDEX_CLEANUP on) ${OURS.join()}`]),
  );
  // The files that TRUNCATE has replaced stay until a checkpoint.
  await session.run(["CHECKPOINT"]);
}
