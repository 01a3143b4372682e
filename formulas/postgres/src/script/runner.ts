import { type Script, type ScriptRunner, scriptFailed } from "@formulas/core/init";
import type { Site } from "@formulas/core/service";
import { close, connect } from "../client.ts";
import type { PostgresConnection } from "../connection.ts";
import { quoteName } from "../quoting.ts";
import { overreach } from "./attached.ts";
import { concernsOurLogin, isMendable, mendFor, misdirection, missingRole, type Seat } from "./dumps.ts";
import { queryFailed, SEPARATOR } from "./failure.ts";
import { type Query, readScript, type Switch } from "./reader.ts";
import { type Outcome, Session } from "./session.ts";
import { toBytes } from "./source.ts";

const BATCH_SIZE = 256 * 1024;
const rowChanges = new Set(["insert", "update", "delete"]);
const needsTransaction =
  /^(lock|savepoint|set (local|constraints)|declare (?!.* with hold ))|^create .* on commit (drop|delete)/;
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
    if (this.#isStale) await this.#moveTo(this.#seat.database);
    else await this.#session?.client.query("DISCARD ALL");
    for await (const action of readScript(script)) {
      if ("text" in action) await this.#take(action);
      else await this.#switch(action);
    }
    await this.#settle();
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    if (this.#session) await close(this.#session.client);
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

    const session = await this.#open();
    // Such a file was written for a migration tool, which would have wrapped it in a transaction.
    if (!session.inTransaction && needsTransaction.test(query.words.join(" "))) {
      await session.send("BEGIN");
      this.#transaction = { query, isOurs: true };
    }
    const { error, values } = await (isMendable(query)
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
    this.#transaction = session.inTransaction ? (this.#transaction ?? { query, isOurs: false }) : undefined;
    for (const value of values) await this.#execute(value, query);
  }

  async #sendAndMend(session: Session, query: Query): Promise<Outcome> {
    const isGuarded = session.inTransaction;
    for (;;) {
      if (isGuarded) await session.send("SAVEPOINT formulas_attempt");
      const outcome = await session.send(query.text);
      const mend = outcome.error && mendFor(query, outcome.error, this.#seat);
      if (outcome.error && !mend) return outcome;
      if (isGuarded) await session.send(`${mend ? "ROLLBACK TO formulas_attempt; " : ""}RELEASE formulas_attempt`);
      if (typeof mend !== "object") return { completed: 1, values: [] };
      const created = await session.send(toBytes(`CREATE ROLE ${quoteName(mend.createRole)}`));
      if (created.error) return outcome;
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
    const { error, completed } = await (await this.#open()).send(batch.map((query) => query.text).join(SEPARATOR));
    if (error) throw queryFailed(batch, completed, error);
  }

  /** Ends a session's work, so that nothing is lost without a word. */
  async #settle(): Promise<void> {
    await this.#flush();
    const open = this.#transaction;
    this.#transaction = undefined;
    if (!open) return;
    const { query, isOurs } = open;
    if (!isOurs)
      throw scriptFailed(query.origin.script, query.line, "this transaction is never committed. Add COMMIT.");
    const { error } = await (await this.#open()).send("COMMIT");
    if (error)
      throw queryFailed([query], 0, error, "It failed when the transaction that this line needs was committed.");
  }
}
