import { type Script, type ScriptRunner, type Seeder, scriptFailed } from "@formulas/core/init";
import type { Site } from "@formulas/core/service";
import { close, connect } from "../client.ts";
import type { PostgresConnection } from "../connection.ts";
import { quoteName } from "../quoting.ts";
import { overreach } from "./attached.ts";
import { hasTables, verbFor } from "./databases.ts";
import { concernsOurLogin, misdirection, type Seat } from "./dumps.ts";
import { type Query, readScript, type Switch } from "./reader.ts";
import { seed } from "./seeder.ts";
import { Sender } from "./sender.ts";
import { Session } from "./session.ts";
import { toBytes } from "./source.ts";

const rowChanges = new Set(["insert", "update", "delete"]);
// Such a change shows only in a new session.
const changesDefaults = /\balter\s+(database|role|user|system)\b/i;
// DISCARD ALL leaves the seed of random(), loaded libraries, and an empty text for each setting of the user's own.
const outlastsDiscard = /\b(setseed|set_config)\s*\(|\bload\s+'|\bset\s+(session\s+|local\s+)?(seed\b|"?\w+"?\.)/i;

/** Runs scripts as `psql --file` would, each in a clean session, and stops at the first error. */
export class Runner implements ScriptRunner {
  readonly #site: Site<PostgresConnection>;
  readonly #seat: Seat;
  #session: Session | undefined;
  #database: string;
  #isClosed = false;
  #isStale = false;
  /** Whether the script has dropped the connection's database, and not yet made it again. */
  #hasDropped = false;
  /** Whether we have left that database for the script's sake, and must go back once it is there again. */
  #isAway = false;
  #sender: Sender;

  constructor(site: Site<PostgresConnection>) {
    this.#site = site;
    this.#database = site.address.database;
    this.#seat = { username: site.address.username, database: this.#database, isAttached: site.attached !== undefined };
    this.#sender = new Sender(() => this.#open(), this.#seat, false);
  }

  async run(script: Script): Promise<void> {
    await this.#renew();
    this.#sender = new Sender(() => this.#open(), this.#seat, script.inTransaction === true);
    for await (const action of readScript(script)) {
      if ("text" in action) await this.#take(action);
      else await this.#switch(action);
    }
    await this.#sender.settle();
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
    await this.#sender.settle();
    if (this.#seat.isAttached) fail("\\connect would leave the database that attach() made. Remove this line.");
    if (username !== this.#seat.username) fail("\\connect cannot log in as another user. Use SET ROLE.");
    await this.#moveTo(database);
    await this.#open().catch((error: Error) => fail(error.message, error));
  }

  async #take(query: Query): Promise<void> {
    if (rowChanges.has(query.words[0] ?? "") && !query.executes) return this.#sender.queue(query);
    await this.#sender.flush();
    if (concernsOurLogin(query, this.#seat)) return;
    const problem = this.#seat.isAttached ? overreach(query) : misdirection(query, this.#seat);
    if (problem) throw scriptFailed(query.origin.script, query.line, problem);
    this.#isStale ||= changesDefaults.test(query.text) || outlastsDiscard.test(query.text);

    const verb = verbFor(query, this.#seat.database);
    if (verb) await this.#remake(query, verb);
    else await this.#send(query);
  }

  /** Drops or creates the connection's own database, for a script that was written to be run from another one. */
  async #remake(query: Query, verb: "create" | "drop"): Promise<void> {
    const { database } = this.#seat;
    const isThere = verb === "create" && !this.#hasDropped;
    // One that has tables is not ours to replace, so the server may refuse the statement.
    if (isThere && (await hasTables(this.#site.address))) return this.#send(query);
    if (isThere && query.words.length === 3) return;
    await this.#sender.settle();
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
    for (const value of await this.#sender.send(query)) await this.#execute(value, query);
  }

  async #execute(sql: string, parent: Query): Promise<void> {
    const chunks = async function* (): AsyncIterable<Buffer> {
      yield Buffer.from(sql);
    };
    for await (const action of readScript({ name: parent.origin.script.name, chunks, text: async () => sql })) {
      if ("text" in action) await this.#take({ ...action, origin: parent.origin, line: parent.line });
    }
  }
}
