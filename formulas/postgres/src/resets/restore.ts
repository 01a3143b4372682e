// Brings a database back to a saved state while others stay connected to it.
import { isCutOff } from "../client.ts";
import { rollBack } from "../forks/holds.ts";
import { slotStatements } from "../forks/replication.ts";
import { areSame } from "../forks/traits.ts";
import { type Catalogue, differing, OURS, recounting, refresh } from "./catalogues.ts";
import { amongOthers, awaitWriters } from "./other-sessions.ts";
import { read } from "./reading.ts";
import type { Session } from "./session.ts";
import type { Goal, Live } from "./state.ts";
import { type Survey, survey, surveying } from "./survey.ts";
import { type Fetch, type Finding, finding, refillWritten } from "./written.ts";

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
  const ahead = await lookAhead(session, live, goal);
  const first = ahead?.[0] ?? (await look());
  const [, recounted, written] = (first.writers.length + first.prepared.length === 0 && ahead) || [];
  await awaitWriters(session, first.writers);
  const found = first.writers.length > 0 ? await look() : first;
  for (const name of found.prepared) await session.run([rollBack(name)]);
  live.catalogues = await amongOthers(session, () =>
    refresh(session, live.catalogues, found.marks, first.marks, recounted),
  );
  const obstacle = obstacleTo(goal, live, found);
  if (obstacle) return obstacle;

  await refillWritten(session, live, goal, { fetch, isObserved: found.hasEventTriggers, found: written });
  for (const statement of slotStatements(goal.replication.slots, found.replication.slots)) {
    await session.run([statement]);
  }
  if (live.refills >= REFILLS_BETWEEN_SWEEPS) await sweep(session, live);
  return undefined;
}

/**
 * Takes the survey, and in the same round trip the readings that follow it when nobody is writing and the schema is
 * unchanged. A table that is locked or gone makes that fail, and the steps are then taken one by one.
 */
function lookAhead(session: Session, live: Live, goal: Goal): Promise<[Survey, Catalogue[], Finding] | undefined> {
  const unmarked = live.catalogues.filter(({ mark }) => mark === undefined);
  return read<[Survey, Catalogue[], Finding]>(
    session,
    surveying(session, live.catalogues),
    recounting(session, unmarked),
    finding(session, live, goal),
  ).catch((error: unknown) => (isCutOff(error) ? Promise.reject(error) : undefined));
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
