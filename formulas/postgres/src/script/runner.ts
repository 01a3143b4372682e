import { type Script, type ScriptRunner, type Seeder, scriptFailed } from "@formulas/core/init";
import type { Site } from "@formulas/core/service";
import { close, connect } from "../client.ts";
import type { PostgresConnection } from "../connection.ts";
import { quoteName } from "../quoting.ts";
import { overreach } from "./attached.ts";
import { hasTables, verbFor } from "./databases.ts";
import { concernsOurLogin, isMendable, mendFor, misdirection, missingRole, type Seat } from "./dumps.ts";
import { queryFailed, SEPARATOR } from "./failure.ts";
import { type Query, readScript, type Switch } from "./reader.ts";
import { seed } from "./seeder.ts";
import { type Outcome, Session } from "./session.ts";
import { toBytes } from "./source.ts";
import {
  beginsMigration,
  controlsTransaction,
  needsCommit,
  needsTransaction,
  refusesTransaction,
} from "./transactions.ts";

const BATCH_SIZE = 256 * 1024;
const rowChanges = new Set(["insert", "update", "delete"]);
// Such a change shows only in a new session.
const changesDefaults = /\balter\s+(database|role|user|system)\b/i;

/** Runs scripts as `psql --file` would, each in a clean session, and stops at the first error. */
export class Runner implements ScriptRunner {
  readonly #site: Site<PostgresConnection>;
  readonly #seat: Seat;
  #session: Session | undefined;
  #database: string;
  #isClosed = false;
  #isStale = false;
  /** Whether the script is one that its migration tool runs in a transaction. */
  #isMigration = false;
  /** Whether the script has dropped the connection's database, and not yet made it again. */
  #hasDropped = false;
  /** Whether we have left that database for the script's sake, and must go back once it is there again. */
  #isAway = false;
  #batch: Query[] = [];
  #batchSize = 0;
  /** The statement that began the open transaction, and whether we began it on that statement's behalf. */
  #transaction: { readonly query: Query; readonly isOurs: boolean } | undefined;

  constructor(site: Site<PostgresConnection>) {
    this.#site = site;
    this.#database = site.address.database;
    this.#seat = { username: site.address.username, database: this.#database, isAttached: site.attached !== undefined };
  }

  async run(script: Script): Promise<void> {
    await this.#renew();
    this.#isMigration = script.inTransaction === true;
    for await (const action of readScript(script)) {
      if ("text" in action) await this.#take(action);
      else await this.#switch(action);
    }
    await this.#settle();
    if (this.#hasDropped) await (await this.#open()).client.query(`CREATE DATABASE ${quoteName(this.#seat.database)}`);
    this.#hasDropped = false;
  }

  async seed(use: (seeder: Seeder) => Promise<void>): Promise<void> {
    await this.#renew();
    await seed(await this.#open(), use);
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    if (this.#session) await close(this.#session.client);
  }

  async #renew(): Promise<void> {
    if (this.#isStale) await this.#moveTo(this.#seat.database);
    else await this.#session?.client.query("DISCARD ALL");
  }

  async #open(): Promise<Session> {
    this.#session ??= new Session(await connect({ ...this.#site.address, database: this.#database }));
    if (!this.#isClosed) return this.#session;
    await this.close();
    throw new Error("it was cancelled.");
  }

  async #moveTo(database: string): Promise<void> {
    if (this.#session) await close(this.#session.client);
    this.#session = undefined;
    this.#database = database;
    this.#isAway = false;
    this.#isStale = database !== this.#seat.database;
  }

  async #switch({ origin, line, database = this.#database, username = this.#seat.username }: Switch): Promise<void> {
    const fail = (words: string, cause?: unknown): never => {
      throw scriptFailed(origin.script, line, words, cause);
    };
    await this.#settle();
    if (this.#seat.isAttached) fail("\\connect would leave the database that attach() made. Remove this line.");
    if (username !== this.#seat.username) fail("\\connect cannot log in as another user. Use SET ROLE.");
    await this.#moveTo(database);
    await this.#open().catch((error: Error) => fail(error.message, error));
  }

  async #take(query: Query): Promise<void> {
    // A run of row changes goes as one query, which saves a round trip for each.
    if (rowChanges.has(query.words[0] ?? "") && !query.executes) {
      this.#batch.push(query);
      this.#batchSize += query.text.length;
      if (this.#batchSize >= BATCH_SIZE) await this.#flush();
      return;
    }
    await this.#flush();
    if (concernsOurLogin(query, this.#seat)) return;
    const problem = this.#seat.isAttached ? overreach(query) : misdirection(query, this.#seat);
    if (problem) throw scriptFailed(query.origin.script, query.line, problem);
    this.#isStale ||= changesDefaults.test(query.text);

    const verb = verbFor(query, this.#seat.database);
    if (verb) await this.#remake(query, verb);
    else await this.#send(query);
  }

  /** Drops or creates the connection's own database, for a script that was written to be run from another one. */
  async #remake(query: Query, verb: "create" | "drop"): Promise<void> {
    const { database } = this.#seat;
    const isThere = verb === "create" && !this.#hasDropped;
    // With tables in it, the script has the server's refusal coming.
    if (isThere && (await hasTables(this.#site.address))) return this.#send(query);
    if (isThere && query.words.length === 3) return;
    await this.#settle();
    if (this.#database === database) {
      await this.#moveTo(database === "postgres" ? "template1" : "postgres");
      this.#isAway = true;
    }
    if (isThere) await this.#send({ ...query, text: toBytes(`DROP DATABASE ${quoteName(database)}`) });
    await this.#send(query);
    this.#hasDropped = verb === "drop";
    if (this.#isAway && verb === "create") await this.#moveTo(database);
  }

  async #send(query: Query): Promise<void> {
    const session = await this.#open();
    // A statement that needs a transaction was written for a migration tool, which would have opened one.
    if (needsTransaction(query) || (this.#isMigration && beginsMigration(query))) await this.#begin(session, query);
    const mayRetry = this.#isMigration && this.#transaction?.isOurs && !query.rows && !controlsTransaction(query);
    const { error, values } = await (isMendable(query) || mayRetry
      ? this.#sendAndMend(session, query)
      : session.send(query.text, { rows: query.rows?.chunks, wantsValues: query.executes }));
    if (error) {
      const lacksRole = this.#seat.isAttached && missingRole(error) !== undefined;
      throw queryFailed(
        [query],
        0,
        error,
        lacksRole ? "attach() makes no roles: create it on that server." : undefined,
      );
    }
    // A migration's own BEGIN takes the transaction over, so nothing of it may be committed early.
    const begins = query.words[0] === "begin" || query.words[0] === "start";
    const open = this.#isMigration && begins ? undefined : this.#transaction;
    this.#transaction = session.inTransaction ? (open ?? { query, isOurs: false }) : undefined;
    if (this.#isMigration && this.#transaction?.isOurs && needsCommit(query)) await this.#settle();
    for (const value of values) await this.#execute(value, query);
  }

  async #begin(session: Session, query: Query): Promise<void> {
    if (session.inTransaction) return;
    await session.send("BEGIN");
    this.#transaction = { query, isOurs: true };
  }

  async #sendAndMend(session: Session, query: Query): Promise<Outcome> {
    for (;;) {
      const isGuarded = session.inTransaction;
      if (isGuarded) await session.send("SAVEPOINT formulas_attempt");
      const outcome = await session.send(query.text, { wantsValues: query.executes });
      const { error } = outcome;
      const mend = error && isMendable(query) ? mendFor(query, error, this.#seat) : undefined;
      // Some tools run such a statement on its own, and the others would never have let it be written.
      const goesAlone = error && this.#isMigration && this.#transaction?.isOurs && refusesTransaction(error);
      if (error && !mend && !goesAlone) return outcome;
      if (isGuarded) await session.send(`${error ? "ROLLBACK TO formulas_attempt; " : ""}RELEASE formulas_attempt`);
      if (!error) return outcome;
      if (mend === "skip") return { completed: 1, values: [] };
      if (!mend) await this.#settle();
      else if ((await session.send(toBytes(`CREATE ROLE ${quoteName(mend.createRole)}`))).error) return outcome;
    }
  }

  async #execute(sql: string, parent: Query): Promise<void> {
    const chunks = async function* (): AsyncIterable<Buffer> {
      yield Buffer.from(sql);
    };
    for await (const action of readScript({ name: parent.origin.script.name, chunks, text: async () => sql })) {
      if ("text" in action) await this.#take({ ...action, origin: parent.origin, line: parent.line });
    }
  }

  async #flush(): Promise<void> {
    const batch = this.#batch;
    if (batch.length === 0) return;
    this.#batch = [];
    this.#batchSize = 0;
    const session = await this.#open();
    if (this.#isMigration) await this.#begin(session, batch[0] as Query);
    const { error, completed } = await session.send(batch.map((query) => query.text).join(SEPARATOR));
    if (error) throw queryFailed(batch, completed, error);
  }

  /** Ends a session's work, so that nothing is lost without a word. */
  async #settle(): Promise<void> {
    await this.#flush();
    const open = this.#transaction;
    this.#transaction = undefined;
    if (!open) return;
    const { query, isOurs } = open;
    if (!isOurs && !this.#isMigration)
      throw scriptFailed(query.origin.script, query.line, "this transaction is never committed. Add COMMIT.");
    const { error } = await (await this.#open()).send("COMMIT");
    if (error)
      throw queryFailed([query], 0, error, "It failed when the transaction that this line needs was committed.");
  }
}
