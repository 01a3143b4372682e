// The first look at a database: all that a reset must know apart from the tables.
import { preparedQuery } from "../forks/holds.ts";
import { type Replication, replicationQuery } from "../forks/replication.ts";
import { type Traits, traitsQuery } from "../forks/traits.ts";
import { asTables, type Catalogue } from "./catalogues.ts";
import { type Marks, markReadingOfAll } from "./marks.ts";
import { WRITERS } from "./other-sessions.ts";
import { type Reading, read } from "./reading.ts";
import type { Session } from "./session.ts";

/** What was found. */
export interface Survey {
  /** The marks of the catalogues. */
  readonly marks: Marks;
  /** The transactions that were writing just after those were read. */
  readonly writers: readonly string[];
  /** The names of prepared transactions. */
  readonly prepared: readonly string[];
  readonly traits: Traits;
  readonly replication: Replication;
  /** Whether it has been closed to logins, or marked as a template. */
  readonly isSetAside: boolean;
  readonly hasEventTriggers: boolean;
}

const overview = `SELECT (SELECT string_agg(backend_xid::text, ' ') FROM ${WRITERS}),
  (SELECT json_agg(name) FROM (${preparedQuery}) p),
  (${traitsQuery.replaceAll("$1", "current_database()")}),
  (${replicationQuery.replaceAll("$1", "current_database()")}),
  datistemplate OR NOT datallowconn,
  EXISTS (SELECT FROM pg_event_trigger WHERE evtenabled IN ('A', 'R'))
  FROM pg_database WHERE datname = current_database()`;

/** How to take the survey. */
export function surveying(session: Session, catalogues: readonly Catalogue[]): Reading<Survey> {
  const marks = markReadingOfAll(
    session,
    session.remembered(asTables, () => asTables(catalogues)),
  );
  return {
    statements: [...marks.statements, session.prepared(overview)],
    parse(results) {
      const [writers, prepared, traits = "", replication = "", isSetAside, hasEventTriggers] =
        results.at(-1)?.[0] ?? [];
      return {
        marks: marks.parse(results),
        writers: writers ? writers.split(" ") : [],
        prepared: prepared ? JSON.parse(prepared) : [],
        traits: JSON.parse(traits),
        replication: JSON.parse(replication),
        isSetAside: isSetAside === "t",
        hasEventTriggers: hasEventTriggers === "t",
      };
    },
  };
}

/** Takes the survey. */
export async function survey(session: Session, catalogues: readonly Catalogue[]): Promise<Survey> {
  return (await read<[Survey]>(session, surveying(session, catalogues)))[0];
}
