// Brings a database back to a saved state while others stay connected to it.
import { rollBack } from "../forks/holds.ts";
import { type Replication, slotStatements } from "../forks/replication.ts";
import { areSame, type Traits } from "../forks/traits.ts";
import type { State } from "./baseline.ts";
import { differing, OURS, refresh, trusting } from "./catalogues.ts";
import { type Contents, isEmpty } from "./contents.ts";
import { EMPTY, type Marks, markReading } from "./marks.ts";
import { amongOthers, awaitWriters, type Readers, WRITERS } from "./other-sessions.ts";
import { isDeletedFrom, refill } from "./refill.ts";
import type { Relation } from "./relations.ts";
import type { Session } from "./session.ts";
import { type Survey, survey } from "./survey.ts";

/** What a database is to be brought back to. */
export interface Goal extends Omit<State, "marks"> {
  readonly traits: Traits;
  readonly replication: Replication;
}

/** What we know of the database as it is. It is updated as we learn more. */
export interface Live {
  catalogues: State["catalogues"];
  contents: Contents;
  marks: Marks;
  readonly readers: Readers;
  refills: number;
}

/** After this many refills, what they have left in the catalogues and the data folder is cleared away. */
const REFILLS_BETWEEN_SWEEPS = 32;

/** Restores `goal`, or says why that cannot be done in place. It also gives up if more than `limit` bytes are to be put back. */
export async function restoreInPlace(
  session: Session,
  live: Live,
  goal: Goal,
  limit: number,
): Promise<string | undefined> {
  const first = await look(session, live);
  await awaitWriters(session, first.writers);
  const found = first.writers.length > 0 ? await look(session, live) : first;
  for (const name of found.prepared) await session.run([rollBack(name)]);
  live.catalogues = await amongOthers(session, () => refresh(session, live.catalogues, found.marks, first.marks));
  const obstacle = obstacleTo(goal, live, found) ?? (await refillWritten(session, live, goal, found, limit));
  if (obstacle) return obstacle;
  for (const statement of slotStatements(goal.replication.slots, found.replication.slots))
    await session.run([statement]);
  if (live.refills >= REFILLS_BETWEEN_SWEEPS) {
    live.refills = 0;
    await session.run([`VACUUM (SKIP_LOCKED, TRUNCATE false, INDEX_CLEANUP on) ${OURS.join()}`]);
    // The files that TRUNCATE has replaced stay until a checkpoint.
    await session.run(["CHECKPOINT"]);
  }
  return undefined;
}

/** Takes a survey, also while someone has locked a catalogue. */
export function look(session: Session, live: Live): Promise<Survey> {
  return amongOthers(session, () => survey(session, live.catalogues));
}

function obstacleTo(goal: Goal, live: Live, found: Survey): string | undefined {
  const catalogues = differing(goal.catalogues, live.catalogues);
  if (catalogues.length > 0)
    return `the schema had changed (in ${catalogues.join(", ")}), so the database was rebuilt.`;
  if (found.isSetAside || !areSame(goal.traits, found.traits)) {
    return "the database's own settings, owner or grants had changed, so it was rebuilt.";
  }
  const added = found.replication.subscriptions.find((name) => !goal.replication.subscriptions.includes(name));
  return added && `the subscription "${added}" had been made, so the database was rebuilt.`;
}

/** Whether a relation with this mark still holds what it did when we last knew. */
export const isUnchanged = (live: Live, { oid }: Relation, marks: Marks): boolean => marks[oid] === live.marks[oid];

function stale(live: Live, goal: Goal, marks: Marks): Relation[] {
  return goal.relations.filter((relation) => {
    const content = goal.contents[relation.oid] ?? {};
    if (relation.kind === "table" && marks[relation.oid] === EMPTY) return !isEmpty(content);
    return !isUnchanged(live, relation, marks) || live.contents[relation.oid] !== content;
  });
}

// Whether anyone has written since the server's transactions were as `$1` says.
const othersWrote = `SELECT pg_current_snapshot()::text <> $1 OR EXISTS (SELECT FROM ${WRITERS}), pg_current_xact_id()::xid`;

async function refillWritten(
  session: Session,
  live: Live,
  goal: Goal,
  found: Survey,
  limit: number,
): Promise<string | undefined> {
  let wanted: Relation[] = [];
  const look = async (): Promise<{ written: Relation[]; moment: string }> => {
    const { statements, parse } = markReading(session, goal.relations);
    const { results } = await session.run(["SELECT pg_current_snapshot()", ...statements]);
    return { written: stale(live, goal, parse(results.slice(1))), moment: results[0]?.[0]?.[0] ?? "" };
  };

  async function attempt(besideReaders: boolean): Promise<string | undefined> {
    const way = { besideReaders, isObserved: found.hasEventTriggers };
    // Writers take their locks in an order of their own, so each attempt begins with another table.
    const first = wanted.length > 0 ? Math.floor(Math.random() * wanted.length) : 0;
    let { written, moment } = await look();
    if (written.length === 0) return undefined;
    if (written.reduce((sum, { oid }) => sum + (goal.contents[oid]?.bytes ?? 0), 0) > limit)
      return "a rebuild is quicker.";
    wanted = [];
    const marks: Record<number, string> = {};
    let transaction = "";
    // What others write meanwhile may rest on rows that are going, so it goes too.
    for (let begin = ["BEGIN"]; written.length > 0; begin = []) {
      wanted.push(...written);
      const { statements, input } = refill([...written.slice(first), ...written.slice(0, first)], goal.contents, way);
      const reading = markReading(session, written);
      const checking = ["SELECT pg_stat_clear_snapshot()", session.prepared(othersWrote, `'${moment}'`)];
      const { results } = await session.run([...begin, ...statements, ...reading.statements, ...checking], input);
      Object.assign(marks, reading.parse(results.slice(begin.length + statements.length)));
      const [haveWritten, id = ""] = results.at(-1)?.[0] ?? [];
      transaction = id;
      if (haveWritten === "f") break;
      ({ written, moment } = await look());
      written = written.filter((relation) => !wanted.includes(relation));
    }
    await session.run(["COMMIT"]);
    for (const relation of wanted) if (isDeletedFrom(relation, way)) marks[relation.oid] = "";
    live.marks = { ...live.marks, ...marks };
    live.contents = goal.contents;
    live.catalogues = trusting(live.catalogues, transaction);
    live.refills++;
    return undefined;
  }
  return amongOthers(session, attempt, () => wanted.map(({ oid }) => oid), live.readers);
}
