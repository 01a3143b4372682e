// Saves what a database holds now, while others stay connected to it.
import type { Site } from "@formulas/core/service";
import type { PostgresConnection } from "../connection.ts";
import { copyOpenDatabase } from "../forks/open-copy.ts";
import { differing, refresh } from "./catalogues.ts";
import { readContents } from "./contents.ts";
import { readMarks } from "./marks.ts";
import { amongOthers, awaitWriters } from "./other-sessions.ts";
import { readRelations } from "./relations.ts";
import type { Session } from "./session.ts";
import type { Base, Goal, Live } from "./state.ts";
import { survey } from "./survey.ts";

/** A checkpoint. */
export interface Saved {
  readonly goal: Goal;
  readonly base: Base;
}

/** Where a checkpoint is taken, and the name of the template that it may make. */
interface Place {
  readonly site: Site<PostgresConnection>;
  readonly database: string;
  readonly name: string;
}

/**
 * Takes a checkpoint. If the schema is the one that `init` left, it is the rows of the tables that have changed.
 * Otherwise a rebuild could not get that schema from `first`, so the checkpoint also has a template of its own.
 */
export async function takeCheckpoint(session: Session, live: Live, first: Base, place: Place): Promise<Saved> {
  const found = await amongOthers(session, () => survey(session, live.catalogues));
  const { traits, replication } = found;
  // An open transaction is no part of a checkpoint, so it is not waited for. It does make the marks unfit to keep.
  const settled = found.writers.length === 0 && found.prepared.length === 0 ? found.marks : {};
  live.catalogues = await amongOthers(session, () => refresh(session, live.catalogues, found.marks, settled));
  if (differing(first.state.catalogues, live.catalogues).length > 0) return withTemplate(session, live, first, place);

  const { relations, catalogues } = first.state;
  const contents = await amongOthers(session, async () => {
    await session.run(["BEGIN ISOLATION LEVEL REPEATABLE READ", "SELECT"]);
    const marks = await readMarks(session, relations);
    // Another checkpoint's template goes with that checkpoint.
    const lasts = (oid: number): boolean => [undefined, first.template.name].includes(live.contents[oid]?.template);
    const written = relations.filter(({ oid }) => marks[oid] !== live.marks[oid] || !lasts(oid));
    const read = await readContents(session, written, marks);
    await session.run(["COMMIT"]);
    return { ...live.contents, ...read };
  });
  const base = { ...first, template: { ...first.template, traits } };
  return { goal: { relations, catalogues, contents, traits, replication }, base };
}

async function withTemplate(session: Session, live: Live, first: Base, place: Place): Promise<Saved> {
  let locked: number[] = [];

  async function attempt(): Promise<Saved> {
    const { prepared, writers } = await survey(session, live.catalogues);
    if (prepared.length > 0) {
      throw new Error(`the schema has changed, and "${prepared[0]}" is prepared. Commit it or roll it back first.`);
    }
    await awaitWriters(session, writers);

    // Nobody may write while the files are copied. Locking the catalogues also holds off refreshes of views.
    locked = live.catalogues.map(({ oid }) => oid);
    await session.run(["BEGIN", `LOCK ${live.catalogues.map(({ name }) => name).join()} IN SHARE MODE`]);
    const relations = await readRelations(session);
    const tables = relations.filter(({ kind }) => kind === "table");
    locked.push(...tables.map(({ oid }) => oid));
    await session.run([`LOCK ${tables.map(({ name }) => `ONLY ${name}`).join()} IN SHARE MODE`]);
    const found = await survey(session, live.catalogues);
    // A change of the schema that is committed later would come to life in the copy.
    if (found.writers.length > 0) return session.run(["ROLLBACK"]).then(attempt);
    const catalogues = await refresh(session, live.catalogues, found.marks, found.marks);
    const marks = await readMarks(session, relations);
    const contents = await readContents(session, relations, marks, { template: place.name });
    await copyOpenDatabase(place.site, place.database, first.template.name, place.name);
    await session.run(["COMMIT"]);

    // The first restore refills all that has no mark and is not empty, and so lays it out as later ones will.
    const kept = Object.fromEntries(Object.entries(marks).filter(([oid]) => contents[Number(oid)]?.template));
    const state = { relations, catalogues, contents, marks: kept };
    Object.assign(live, { catalogues, contents, marks: kept });
    const { traits, replication } = found;
    return { goal: { ...state, traits, replication }, base: { template: { name: place.name, traits }, state } };
  }
  return amongOthers(session, attempt, () => locked);
}
