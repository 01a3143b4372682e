import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join, posix, relative } from "node:path";
import { unreadable } from "../failure.ts";
import { naturalOrder } from "./order.ts";

/** A folder as a tool's rules see it. All paths are relative to it, with `/`. */
export interface Folder {
  readonly root: string;
  /** The files below it, in natural order. */
  readonly files: readonly string[];
  /** The SQL files among them, without undo files. */
  readonly sql: readonly string[];
  /** The SQL files whose paths match, whatever the case of `.sql` and with or without `.gz`. */
  named(pattern: RegExp): string[];
  has(file: string): boolean;
  /** A small file as text, which is empty if there is no such file. */
  text(file: string): string;
  /** The start of a SQL file. */
  head(file: string): Promise<string>;
  /** A file, as errors name it. */
  place(file: string): { readonly name: string; readonly path: string };
}

/** The folder at `root`. `head` gives the start of the file at an absolute path. */
export function folderOf(
  root: string,
  files: readonly string[],
  sql: readonly string[],
  head: (path: string) => Promise<string>,
): Folder {
  const has = (file: string): boolean => existsSync(join(root, file));
  return {
    root,
    files,
    sql,
    has,
    named: (pattern) => sql.filter((file) => pattern.test(file.replace(/\.sql(\.\w+)?$/i, ".sql"))),
    text(file) {
      try {
        return has(file) ? readFileSync(join(root, file), "utf8").replace(/^\ufeff/, "") : "";
      } catch (error) {
        throw unreadable(join(root, file), error);
      }
    },
    head: (file) => head(join(root, file)),
    place: (file) => ({ name: join(root, file), path: join(root, file) }),
  };
}

/** A folder's subfolder. */
export function subfolderOf(parent: Folder, name: string): Folder {
  const within = (files: readonly string[]): string[] =>
    files.flatMap((file) => (file.startsWith(`${name}/`) ? [file.slice(name.length + 1)] : []));
  const root = join(parent.root, name);
  return folderOf(root, within(parent.files), within(parent.sql), (path) => parent.head(relative(parent.root, path)));
}

/** The files below `root` in natural order, relative and with `/`. Links are followed, but not in circles. */
export function filesBelow(root: string, isLeftOut: (name: string) => boolean): string[] {
  const walk = (folder: string, above: readonly string[]): string[] => {
    const real = realpathSync(join(root, folder));
    if (above.includes(real)) return [];
    return readdirSync(real, { withFileTypes: true })
      .filter((entry) => entry.name !== "node_modules" && !isLeftOut(entry.name))
      .flatMap((entry) => {
        const target = entry.isSymbolicLink() ? statSync(join(real, entry.name), { throwIfNoEntry: false }) : entry;
        const path = posix.join(folder, entry.name);
        return target?.isDirectory() ? walk(path, [...above, real]) : [path];
      });
  };
  try {
    return walk("", []).sort(naturalOrder);
  } catch (error) {
    throw unreadable(root, error);
  }
}
