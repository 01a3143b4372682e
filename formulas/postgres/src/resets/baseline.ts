// What resets in place compare with and restore from. It is made once for a server, just before the template.
import type { Site } from "@formulas/core/service";
import { close } from "../client.ts";
import type { PostgresConnection } from "../connection.ts";
import { evict } from "../forks/admin.ts";
import { type Template, templateForks } from "../forks/templates.ts";
import { quoteText } from "../quoting.ts";
import { readCatalogues } from "./catalogues.ts";
import { type Contents, readContents } from "./contents.ts";
import { EMPTY, type Marks, readMarks } from "./marks.ts";
import { refill } from "./refill.ts";
import { FIRST_USER_OID, type Relation, readRelations } from "./relations.ts";
import { openSession, type Session } from "./session.ts";
import type { State } from "./state.ts";

/** What `init` left. */
export interface Snapshot extends Template {
  /** The file in the server's data folder that has its state, or why there is none. */
  readonly baseline?: { readonly version: 1; readonly file: string } | { readonly refusal: string };
}

const ATTACHED = "that takes a server which we started, as it needs the superuser and the server's data folder.";

/** Keeps what the database holds now, for forks and for resets in place. */
export async function snapshotWithBaseline(site: Site<PostgresConnection>, name: string): Promise<Snapshot> {
  // A server that cannot be reset in place is still good for everything else.
  const baseline = site.attached
    ? { refusal: ATTACHED }
    : await makeBaseline(site, name).catch((error: Error) => ({ refusal: error.message.replace(/\.?$/, ".") }));
  return { ...(await templateForks.snapshot(site, name)), baseline };
}

/** The file of a snapshot's state, or why a database made from it cannot be reset in place. */
export function baselineOf(
  site: Site<PostgresConnection>,
  snapshot: Snapshot | undefined,
): { file: string } | { refusal: string } {
  if (site.attached) return { refusal: ATTACHED };
  return snapshot?.baseline ?? { refusal: "an earlier version saved this warm start. Run `formulas prune` once." };
}

/** Reads the state in that file. */
export async function readBaseline(session: Session, file: string): Promise<State> {
  const { results } = await session.run([`SELECT pg_read_file(${quoteText(file)})`]);
  return JSON.parse(Buffer.from(results[0]?.[0]?.[0] ?? "", "base64").toString()) as State;
}

async function makeBaseline(
  { address }: Site<PostgresConnection>,
  name: string,
): Promise<{ version: 1; file: string }> {
  const session = await openSession(address);
  try {
    await evict(session, address.database);
    const { results } = await session.run([
      "SET lock_timeout = '5s'",
      `SELECT current_setting('data_directory'), EXISTS (SELECT FROM pg_replication_slots WHERE database = current_database())`,
    ]);
    const [folder = "", hasSlots] = results[1]?.[0] ?? [];
    const relations = await readRelations(session);
    const found = await readMarks(session, relations);
    const contents = await readContents(session, relations, found, { folder, template: name });
    // A slot's consumer would be sent every row again.
    if (hasSlots === "f") await layOut(session, relations, contents, found);
    await vacuum(
      session,
      relations.filter(({ oid }) => contents[oid]?.template),
    );
    const marks = await readMarks(session, relations);
    const emptied = relations.filter(({ oid }) => marks[oid] === EMPTY).map(({ oid }) => [oid, {}]);
    const state: State = {
      relations,
      contents: { ...contents, ...Object.fromEntries(emptied) },
      marks,
      catalogues: await readCatalogues(session),
    };
    const file = `${name}.state`;
    // COPY would escape some characters of JSON.
    const encoded = Buffer.from(JSON.stringify(state)).toString("base64");
    await session.run([`COPY (SELECT '${encoded}') TO ${quoteText(`${folder}/${file}`)}`]);
    return { version: 1, file };
  } finally {
    await close(session.client);
  }
}

/**
 * Lays the rows out as a restore will. Where `init` left gaps, later rows would fill them in a fork but not after a
 * reset, and a plain `select` would give another order.
 */
async function layOut(
  session: Session,
  relations: readonly Relation[],
  contents: Contents,
  marks: Marks,
): Promise<void> {
  const way = { besideReaders: false, isObserved: true };
  const attempt = (some: readonly Relation[]): Promise<unknown> => session.run(refill(some, contents, way).statements);
  const tables = relations.filter(
    ({ oid, kind, hasInvalidIndex }) =>
      kind !== "sequence" && marks[oid] !== EMPTY && !hasInvalidIndex && !contents[oid]?.template,
  );
  // A table that does not take its own rows back is left as it is. A test that writes to it causes a rebuild.
  if (tables.length > 0) {
    await attempt(tables).catch(async () => {
      for (const table of tables) await attempt([table]).catch(() => {});
    });
  }
  // This clears `log_cnt`, as a restore does.
  const settling = relations.flatMap(({ oid }) => {
    const { sequence } = contents[oid] ?? {};
    return sequence?.isCalled ? [`SELECT setval(${oid}::regclass, '${sequence.value}')`] : [];
  });
  await session.run(settling);
}

// The marks of vacuumed catalogues and tables are quick to read, and do not change by themselves.
async function vacuum(session: Session, tables: readonly Relation[]): Promise<void> {
  const { results } = await session.run([
    `SELECT oid::regclass FROM pg_class WHERE CASE WHEN oid < ${FIRST_USER_OID} AND relkind = 'r' AND NOT relisshared
       THEN (pg_temp.formulas_visible_count(oid)).visible * current_setting('block_size')::int < pg_relation_size(oid) END`,
  ]);
  const names = [...(results[0] ?? []).flat(), ...tables.map(({ name }) => name)];
  if (names.length > 0) await session.run([`VACUUM ${names.join()}`]);
}
