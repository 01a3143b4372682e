import { scriptFailed } from "@formulas/core/init";
import { quoteName } from "../quoting.ts";
import { isMendable, mendFor, missingRole, type Seat } from "./dumps.ts";
import { queryFailed, SEPARATOR } from "./failure.ts";
import type { Query } from "./reader.ts";
import type { Outcome, Session } from "./session.ts";
import { toBytes } from "./source.ts";
import {
  beginsMigration,
  controlsTransaction,
  needsCommit,
  needsTransaction,
  refusesTransaction,
} from "./transactions.ts";

const BATCH_SIZE = 256 * 1024;

/**
 * An open transaction, and the statement that began it. It is the script's own, or we have opened it: for a statement
 * that needs one, or because the script's migration tool would have. Only the last kind may be committed early.
 */
interface Transaction {
  readonly query: Query;
  readonly openedFor: "script" | "statement" | "tool";
}

/** Sends the statements of one script, in the transactions that they need. */
export class Sender {
  readonly #open: () => Promise<Session>;
  readonly #seat: Seat;
  /** Whether the script is one that its migration tool runs in a transaction. */
  readonly #isMigration: boolean;
  #batch: Query[] = [];
  #batchSize = 0;
  #transaction: Transaction | undefined;

  constructor(open: () => Promise<Session>, seat: Seat, isMigration: boolean) {
    this.#open = open;
    this.#seat = seat;
    this.#isMigration = isMigration;
  }

  /** Takes a change of rows. A run of them goes as one query, which saves a round trip for each. */
  async queue(query: Query): Promise<void> {
    this.#batch.push(query);
    this.#batchSize += query.text.length;
    if (this.#batchSize >= BATCH_SIZE) await this.flush();
  }

  /** Sends what is queued. */
  async flush(): Promise<void> {
    const batch = this.#batch;
    if (!batch[0]) return;
    this.#batch = [];
    this.#batchSize = 0;
    const session = await this.#open();
    await this.#prepare(session, batch[0]);
    const { error, completed } = await session.send(batch.map((query) => query.text).join(SEPARATOR));
    if (error) throw queryFailed(batch, completed, error);
  }

  /** Sends any other statement, and gives the values of its result if they are to be run. */
  async send(query: Query): Promise<readonly string[]> {
    const session = await this.#open();
    await this.#prepare(session, query);
    const mayRetry = this.#transaction?.openedFor === "tool" && !query.rows && !controlsTransaction(query);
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
    this.#transaction = session.inTransaction ? (this.#transaction ?? { query, openedFor: "script" }) : undefined;
    if (this.#transaction?.openedFor === "tool" && needsCommit(query)) await this.settle();
    return values;
  }

  /** Ends a session's work, so that nothing is lost without a word. */
  async settle(): Promise<void> {
    await this.flush();
    const open = this.#transaction;
    this.#transaction = undefined;
    if (!open) return;
    const { query, openedFor } = open;
    if (openedFor === "script" && !this.#isMigration)
      throw scriptFailed(query.origin.script, query.line, "this transaction is never committed. Add COMMIT.");
    const { error } = await (await this.#open()).send("COMMIT");
    if (error)
      throw queryFailed([query], 0, error, "It failed when the transaction that began on this line was committed.");
  }

  /** Opens the transaction that a statement needs, or makes way for the one that it opens. */
  async #prepare(session: Session, query: Query): Promise<void> {
    const isTools = this.#transaction?.openedFor === "tool";
    if (isTools && (query.words[0] === "begin" || query.words[0] === "start")) return this.settle();
    // A statement that needs a transaction was written for a migration tool, whether we know that tool or not.
    const isNeeded = needsTransaction(query);
    if (session.inTransaction ? !(isTools && isNeeded) : !(isNeeded || (this.#isMigration && beginsMigration(query))))
      return;
    if (!session.inTransaction) await session.send("BEGIN");
    this.#transaction = { query, openedFor: isNeeded ? "statement" : "tool" };
  }

  async #sendAndMend(session: Session, query: Query): Promise<Outcome> {
    for (;;) {
      const isGuarded = session.inTransaction;
      if (isGuarded) await session.send("SAVEPOINT formulas_attempt");
      const outcome = await session.send(query.text, { wantsValues: query.executes });
      const { error } = outcome;
      const mend = error && isMendable(query) ? mendFor(query, error, this.#seat) : undefined;
      // Flyway runs such a statement outside a transaction, and other tools do if it is alone in its file.
      const goesAlone = error && this.#transaction?.openedFor === "tool" && refusesTransaction(error);
      if (error && !mend && !goesAlone) return outcome;
      if (isGuarded) await session.send(`${error ? "ROLLBACK TO formulas_attempt; " : ""}RELEASE formulas_attempt`);
      if (!error) return outcome;
      if (mend === "skip") return { completed: 1, values: [] };
      if (!mend) await this.settle();
      else if ((await session.send(toBytes(`CREATE ROLE ${quoteName(mend.createRole)}`))).error) return outcome;
    }
  }
}
