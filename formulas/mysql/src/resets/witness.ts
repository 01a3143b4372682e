// Finds out what a database holds, reading only the tables that may have changed since the last look.
//
// The server stamps an InnoDB table with the second of its last commit, from any session and by any cascade, and with
// that of its last ALTER. A table whose stamps and counter are as they were has not changed, with these exceptions:
// - A second change within the same second leaves the stamp as it is. So only stamps that are older than the look count.
// - MariaDB stamps with the second in which the transaction began. So that of an open transaction does not count.
// - A table that the server closes can lose its stamp, and TRUNCATE and RENAME leave it as it is. The server counts
//   all that can cause this, and all DDL. If those counts have moved, we look closer.
// Other engines, partitions and sequences have no stamps to rely on, and are read each time.

import { rowsOfEach } from "../batch.ts";
import { readSignatures, type Signatures } from "../catalogue/catalogue.ts";
import { isStorage, kindOf, labelOf } from "../catalogue/objects.ts";
import { readStatements, signaturesOf } from "../catalogue/statements.ts";
import { holdsRows, type StoredTable } from "../catalogue/tables.ts";
import type { Admin } from "../forks/admin.ts";
import { findFilled, haveSameRows } from "../forks/rows.ts";
import { readStamps, type Stamped } from "./stamps.ts";

/** What is known of one table. */
interface Seen {
  /** Its stamps, if any change will alter them. */
  readonly stamp: string | undefined;
  readonly signature: string;
  readonly counter: string | undefined;
  /** Whether deleted rows have left holes, which later rows would fill out of their order. */
  readonly hasHoles: boolean;
  isEmpty?: boolean;
  /** The database whose copy is known to have the same rows. */
  equals?: string;
}

const counted = /^Com_(create|alter|drop|rename|truncate|flush|grant|revoke|optimize|repair|import)|overflows$/i;
const statusOf = (scope: string): string =>
  `SHOW ${scope} STATUS WHERE Value <> '0' AND Variable_name REGEXP '${counted.source}'`;

/** What one session knows of its current database. */
export class Witness {
  readonly #admin: Admin;
  readonly #database: string;
  #tables = new Map<string, Seen>();
  #programs: Signatures = {};
  /** The server's counts at the last two looks. */
  #counts: string[] = [];
  #renames = "";

  constructor(admin: Admin, database: string) {
    this.#admin = admin;
    this.#database = database;
  }

  /**
   * Brings its knowledge up to date, and gives the signatures of the schema.
   * `compared` names the tables that `hasRowsOf` will be asked about with a copy. `isEmpty` does not hold for those.
   */
  async look(compared: ReadonlySet<string> = new Set()): Promise<Signatures> {
    const [admin, database] = [this.#admin, this.#database];
    const [isDisturbed, tables] = await Promise.all([this.#count(), readStamps(admin, database)]);
    const objectOf = ({ name, type }: Stamped): { kind: string; name: string } => ({ kind: kindOf(type), name });

    const known = new Map<string, Seen>();
    for (const { name, stamp, hasCommit } of tables) {
      const seen = this.#tables.get(name);
      if (!seen?.stamp || seen.stamp !== stamp) continue;
      // With no stamp then and none now, it may have had one in between.
      known.set(
        name,
        isDisturbed ? { ...seen, isEmpty: undefined, equals: hasCommit ? seen.equals : undefined } : seen,
      );
    }
    const unknown = tables.filter(({ name }) => !known.has(name));
    const statements = await readStatements(admin, unknown.map(objectOf));
    const signatures = signaturesOf(statements);
    for (const [index, table] of unknown.entries()) {
      known.set(table.name, {
        stamp: table.isSettled ? table.stamp : undefined,
        signature: String(signatures[labelOf(objectOf(table))]),
        counter: statements[index]?.counter,
        hasHoles: table.hasHoles,
      });
    }

    // Only this probe shows the TRUNCATE of a table that we trust. Any other is left to its comparison.
    const unprobed = tables.filter(({ name, engine }) => {
      const { isEmpty, equals } = known.get(name) ?? {};
      return isEmpty === undefined && holdsRows(engine) && (equals !== undefined || !compared.has(name));
    });
    const filled = await findFilled(admin.client, database, unprobed);
    for (const { name } of unprobed) Object.assign(known.get(name) ?? {}, { isEmpty: !filled.has(name) });
    this.#tables = known;

    // An event that has run for the last time drops or disables itself, which the server does not count.
    if (isDisturbed || Object.keys(this.#programs).some((label) => label.startsWith("event ")))
      this.#programs = await readSignatures(admin, database, (object) => !isStorage(object));
    const own = tables.map((table) => [labelOf(objectOf(table)), known.get(table.name)?.signature]);
    return { ...Object.fromEntries(own), ...this.#programs };
  }

  /** Whether a table was empty at the last look. */
  isEmpty(table: string): boolean {
    return this.#tables.get(table)?.isEmpty === true;
  }

  /** A table's next auto-increment value at the last look, if that was not 1. */
  counterOf(table: string): string | undefined {
    return this.#tables.get(table)?.counter;
  }

  /** Whether the database has the rows of a snapshot's table. The table's definition must be the same. */
  async hasRowsOf(table: StoredTable): Promise<boolean> {
    const seen = this.#tables.get(table.name);
    if (!seen || seen.hasHoles) return false;
    if (seen.isEmpty || !table.copy) return seen.isEmpty === !table.copy;
    if (seen.equals === table.copy) return true;
    // A history that cannot be copied cannot be compared either.
    if (table.clearing === "history" && !table.hasHistory) return false;
    if (!(await haveSameRows(this.#admin.client, table, this.#database, table.copy))) return false;
    seen.equals = table.copy;
    return true;
  }

  /** Forgets a table that we are about to change. */
  forget(table: string): void {
    this.#tables.delete(table);
  }

  /** Whether other sessions may have done anything but read and write rows, anywhere on the server. */
  async #count(): Promise<boolean> {
    const [all = [], own = []] = await rowsOfEach(this.#admin.client, [statusOf("GLOBAL"), statusOf("SESSION")]);
    const ours = new Map(own.map(([name, value]) => [name, name?.startsWith("Com_") ? Number(value) : 0]));
    const others = all
      .map(([name, value]) => `${name} ${Number(value) - (ours.get(name) ?? 0)}`)
      .filter((line) => !line.endsWith(" 0"));
    const renames = others.filter((line) => line.startsWith("Com_rename_table")).join();
    if (renames !== this.#renames) this.#tables.clear();
    this.#renames = renames;
    // A statement is counted when it begins, so its effect may show only at the look after that.
    const counts = others.join();
    const isDisturbed = this.#counts.length === 0 || this.#counts.some((earlier) => earlier !== counts);
    this.#counts = [...this.#counts.slice(-1), counts];
    return isDisturbed;
  }
}
