import type { CsvOptions, Seeder } from "./csv/types.ts";

/** A migration tool whose folders `init` can read. `"none"` stands for plain SQL files in natural order. */
export type MigrationTool =
  | "atlas"
  | "dbmate"
  | "diesel"
  | "drizzle"
  | "flyway"
  | "golang-migrate"
  | "goose"
  | "graphile-migrate"
  | "liquibase"
  | "mybatis"
  | "node-pg-migrate"
  | "play"
  | "postgrator"
  | "prisma"
  | "sql-migrate"
  | "sqitch"
  | "sqlx"
  | "supabase"
  | "tern"
  | "none";

/** A file or folder, with what cannot be told from looking at it. */
export interface PathStep {
  /** The file or folder. */
  readonly path: string;
  /** The tool whose rules it is read by. Default: the tool that is recognised. */
  readonly tool?: MigrationTool;
  /** How its CSV files are read. */
  readonly csv?: CsvOptions;
}

/** One step of `init`: a file or folder, a script, or code. */
export type InitStep<Connection> =
  | string
  | PathStep
  | { readonly sql: string }
  | {
      /** Prepares the data, with a migration tool or seeding code. */
      readonly run: (connection: Connection) => unknown;
      /** The files, folders and strings that its result depends on. Without them it runs at each start. */
      readonly inputs?: readonly string[];
    };

/** What to run once the server is ready: one step, or a list of them in order. */
export type Init<Connection> = InitStep<Connection> | readonly InitStep<Connection>[];

/** An init file, or an `{ sql }` step. */
export interface Script {
  /** What errors call it: its path, or `init[1].sql`. */
  readonly name: string;
  /** Its absolute path, if it is a file. */
  readonly path?: string;
  /** Set if the service takes every file: its path below the step's folder, with `/`, and the type that its ending suggests. */
  readonly file?: { readonly key: string; readonly mediaType: string };
  /** Set if its migration tool runs it in a transaction, and commits that at its end. */
  readonly inTransaction?: boolean;
  /**
   * Its bytes, streamed: unpacked, without a byte-order mark, UTF-16 turned into UTF-8, and with the lines of undo
   * sections left empty so that line numbers hold. All other bytes stay as they are: dumps hold raw binary values.
   */
  chunks(): AsyncIterable<Buffer>;
  /** All of it as text. Refuses bytes that are not UTF-8, naming the line. */
  text(): Promise<string>;
}

/** Runs scripts on one server, one after the other. */
export interface ScriptRunner {
  /** Runs one script. Throw `scriptFailed(…)` to name the line. */
  run(script: Script): Promise<void>;
  /** Lends `use` a way to fill tables, and commits when it is done. A format with `csv` needs it. */
  seed?(use: (seeder: Seeder) => Promise<void>): Promise<void>;
  /** Releases its connection. It is also called on an abort, while `run` is at work. */
  close(): Promise<void>;
}

/** Which scripts a service takes. */
export interface ScriptFormat {
  /**
   * The endings of its files, such as `[".sql"]`, each also with `.gz`. With `.sql`, `{ sql }` steps are allowed.
   * `["*"]` takes every file, and `chunks()` then gives its bytes as they are stored.
   */
  readonly extensions: readonly string[];
  /** Whether it takes CSV files, which its runner's `seed` loads. */
  readonly csv?: boolean;
  /** What Liquibase calls this kind of server, such as `postgresql`. Changesets for other kinds are left out. */
  readonly products?: readonly string[];
  /** Says what is wrong with a file that begins with these bytes, such as a binary dump, before anything starts. */
  refusal?(head: Buffer): string | undefined;
  /** The absolute paths of all files that a script includes, at any depth. Their contents count as part of it. */
  includes?(script: Script): Promise<readonly string[]>;
}
