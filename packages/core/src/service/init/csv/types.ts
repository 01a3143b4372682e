import type { Script } from "../types.ts";

/** What a CSV file may leave open. An error says when one of these is needed. */
export interface CsvOptions {
  /** The table to fill, such as `pets` or `shop.pets`. Default: the file's name, without a number before it. */
  readonly table?: string;
  /** How to read `01/02/2024`. Default: as the file's other dates show. */
  readonly dates?: "day-first" | "month-first";
  /** The decimal mark, which tells `1,234` from `1.234`. Default: as the file's other numbers show. */
  readonly decimal?: "." | ",";
  /** The text that stands for NULL where it has no quotes. All other text is then taken as it is. */
  readonly null?: string;
  /** The encoding of a file that is neither UTF-8 nor UTF-16, such as `windows-1251`. */
  readonly encoding?: string;
}

/** The options of one CSV file in a plan. */
export interface SeedOptions extends CsvOptions {
  /** Set for a numbered file among SQL files, which may have lain there for another reason. */
  readonly isOptional: boolean;
}

/** A CSV file to load. */
export interface Seed {
  readonly script: Script;
  readonly csv: SeedOptions;
}

/** A table that CSV files can fill. */
export interface Table {
  /** Its schema, or in MySQL its database. */
  readonly schema: string;
  /** Its name, without quotes. */
  readonly name: string;
  /** Whether its name alone leads to it. */
  readonly isVisible: boolean;
}

/** A column of a table. */
export interface Column {
  /** Its name, without quotes. */
  readonly name: string;
  /** How its values are read. A `timestamp` has no time zone, an `instant` has one, and `other` is left to the server. */
  readonly kind: "text" | "integer" | "number" | "boolean" | "date" | "timestamp" | "instant" | "other";
  /** Whether it may hold NULL. */
  readonly isNullable: boolean;
  /** Whether the server has a value for it: a default, or the next id. */
  readonly hasDefault: boolean;
  /** Whether the server computes it, and takes no value. */
  readonly isGenerated: boolean;
}

/** A foreign key of a table. */
export interface ForeignKey {
  /** The name of the constraint. */
  readonly name: string;
  /** The table that it refers to. */
  readonly parent: Pick<Table, "schema" | "name">;
}

/** What a SQL server must do for CSV files to be loaded. Core reads the files, and names the line of a failure. */
export interface Seeder {
  /** The tables that may be filled. */
  tables(): Promise<readonly Table[]>;
  /** A table's columns and foreign keys. */
  describe(table: Table): Promise<{ readonly columns: readonly Column[]; readonly keys: readonly ForeignKey[] }>;
  /** Stops checking a key whose parent rows may come later. The function that it gives checks all rows, and restores it. */
  defer(table: Table, key: ForeignKey): Promise<() => Promise<void>>;
  /** Adds all of these rows or none, and moves sequences past their ids. Booleans are `1` and `0`, and dates ISO 8601. */
  insert(table: Table, columns: readonly Column[], rows: readonly (readonly (string | null)[])[]): Promise<void>;
}
