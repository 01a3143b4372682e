import type { Folder } from "../folders/listing.ts";
import type { MigrationTool } from "../types.ts";

/** Is given each line of a file in turn, without its ending, and returns what to run in its place. */
export type LineReader = (line: string) => string;

/** A comment at which the readers of all SQL dialects end a statement. */
export const BREAKPOINT = "--> statement-breakpoint";

/** What a tool is told of a file before it reads it. */
export interface Opening {
  /** The start of the file. */
  readonly head: string;
  /** Whether the file is known to be this tool's by more than its marker. */
  readonly isCertain: boolean;
  /** The names of the kind of server that it runs on. */
  readonly products: readonly string[] | undefined;
}

/** The rules of one migration tool. All paths are relative to the folder, with `/`. */
export interface Tool {
  readonly name: Exclude<MigrationTool, "none">;
  /** Whether the folder has a file, or a place, that only this tool gives it. */
  owns?(folder: Folder): boolean;
  /** Whether the folder's files are named as this tool names them. */
  fits?(folder: Folder): boolean;
  /** A comment by which a file is known to be this tool's. */
  readonly marker?: RegExp;
  /** The files that it runs on an empty database, in its order. */
  migrations(folder: Folder): string[] | Promise<string[]>;
  /** Whether a file that it does not run is its own all the same, such as an undo file. */
  passesOver?(file: string): boolean;
  /** Where files that are not its own go among its migrations. Default: by natural order. */
  merge?(migrations: readonly string[], others: readonly string[]): string[];
  /** Reads a file that has its marker. */
  reader?(opening: Opening): LineReader;
  /** Whether it runs a file in a transaction. */
  inTransaction(head: string, file: string, folder?: Folder): boolean;
  /** The table in which it records what has run, in SQL that each server takes. */
  readonly history?: { readonly table: string; readonly columns: string };
  /** What it would do with a file that `init` does not, if anything. */
  caveat?(head: string): string | undefined;
  /** Set if some of its migrations may be programs. */
  readonly runsCode?: boolean;
}

/** A reader that keeps all but the lines from a `down` marker to the next `up` marker. */
export function between(up: RegExp, down: RegExp, startsUp = true): LineReader {
  let isUp = startsUp;
  return (line) => {
    if (up.test(line)) isUp = true;
    else if (down.test(line)) isUp = false;
    return isUp ? line : "";
  };
}
