// Finds the relations that differ from the goal, and refills them all in one transaction.
import { trusting } from "./catalogues.ts";
import { isEmpty } from "./contents.ts";
import { EMPTY, markReading, markReadingOfAll } from "./marks.ts";
import { amongOthers, WRITERS } from "./other-sessions.ts";
import { type Reading, read } from "./reading.ts";
import { isDeletedFrom, refill, type Way } from "./refill.ts";
import type { Relation } from "./relations.ts";
import type { Session } from "./session.ts";
import type { Goal, Live } from "./state.ts";

/** The relations that differ, and the server's transactions just before they were looked at. */
export interface Finding {
  readonly written: readonly Relation[];
  readonly moment: string;
}

/** How to find the relations that differ. It holds only if the schema is the goal's, and may fail if it is not. */
export function finding(session: Session, live: Live, goal: Goal): Reading<Finding> {
  const { statements, parse } = markReadingOfAll(session, goal.relations);
  return {
    statements: ["SELECT pg_current_snapshot()", ...statements],
    parse(results) {
      const marks = parse(results.slice(1));
      const written = goal.relations.filter(({ oid, kind }) => {
        const content = goal.contents[oid] ?? {};
        if (kind === "table" && marks[oid] === EMPTY) return !isEmpty(content);
        return marks[oid] !== live.marks[oid] || live.contents[oid] !== content;
      });
      return { written, moment: results[0]?.[0]?.[0] ?? "" };
    },
  };
}

/** Gives the goal's contents of these relations, with their rows at hand. */
export type Fetch = (relations: readonly Relation[]) => Promise<Goal["contents"]>;

// Whether anyone may have written since the moment `$1`; and our own transaction.
const othersWrote = `SELECT pg_current_snapshot()::text <> $1 OR EXISTS (SELECT FROM ${WRITERS}), pg_current_xact_id()::xid`;

/** Makes every relation hold what the goal says. The schema must be the goal's. `found` saves the first look. */
export function refillWritten(
  session: Session,
  live: Live,
  goal: Goal,
  job: { fetch: Fetch; isObserved: boolean; found?: Finding },
): Promise<void> {
  let locking: Relation[] = [];
  let { found } = job;
  const findWritten = async (): Promise<Finding> => (await read<[Finding]>(session, finding(session, live, goal)))[0];

  async function attempt(besideReaders: boolean): Promise<void> {
    // Others take their locks in an order of their own, so each new attempt begins with another table.
    const start = Math.floor(Math.random() * locking.length);
    let { written, moment } = found ?? (await findWritten());
    found = undefined;
    if (written.length === 0) return;
    written = [...written.slice(start), ...written.slice(0, start)];
    locking = [];
    const way: Way = { besideReaders, isObserved: job.isObserved };
    const marks: Record<number, string> = {};
    let transaction = "";
    // What others write meanwhile may rest on rows that are going, so it goes too.
    for (let begin = ["BEGIN"]; written.length > 0; begin = []) {
      locking.push(...written);
      const { statements, input } = refill(written, await job.fetch(written), way);
      const reading = markReading(session, written);
      const checking = ["SELECT pg_stat_clear_snapshot()", session.prepared(othersWrote, `'${moment}'`)];
      const { results } = await session.run([...begin, ...statements, ...reading.statements, ...checking], input);
      Object.assign(marks, reading.parse(results.slice(begin.length + statements.length)));
      const [haveWritten, ours = ""] = results.at(-1)?.[0] ?? [];
      transaction = ours;
      if (haveWritten === "f") break;
      ({ written, moment } = await findWritten());
      written = written.filter((relation) => !locking.includes(relation));
    }
    await session.run(["COMMIT"]);
    for (const relation of locking) if (isDeletedFrom(relation, way)) marks[relation.oid] = "";
    const hasSequences = locking.some(({ kind }) => kind === "sequence");
    live.catalogues = trusting(live.catalogues, transaction, ["pg_class", ...(hasSequences ? ["pg_sequence"] : [])]);
    live.marks = { ...live.marks, ...marks };
    live.contents = goal.contents;
    live.refills++;
  }
  return amongOthers(session, attempt, () => locking.map(({ oid }) => oid), live.readers);
}
