import {
  chmodSync,
  constants,
  copyFileSync,
  existsSync,
  linkSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
} from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { FormulaError } from "@formulas/core";
import { optionalDependencies } from "../package.json";
import { isReachable, makeFolder, serverAccount } from "./account.ts";

/** The package that holds Postgres for this platform. */
export interface Binaries {
  /** Its name and version. */
  readonly id: string;
  readonly root: string;
}

/** A link that npm cannot pack, and that the package's install script would make. Both paths start at its root. */
interface Link {
  readonly source: string;
  readonly target: string;
}

/** Finds the binaries, or says how to get them. */
export function findBinaries(): Binaries {
  const platform = `${process.platform === "win32" ? "windows" : process.platform}-${process.arch}`;
  const name = `@embedded-postgres/${platform}`;
  const pinned = (optionalDependencies as Record<string, string>)[name];
  try {
    const root = dirname(dirname(createRequire(import.meta.url).resolve(name)));
    const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8")) as { version: string };
    return { id: `${name}@${version}`, root };
  } catch (cause) {
    const message = pinned
      ? `embeddedPostgres needs ${name}, an optional dependency that is not installed.\nInstall with optional dependencies, or add ${name}@${pinned}.`
      : `embeddedPostgres has no binaries for ${platform}.\nUse postgres() from @formulas/postgres.`;
    throw new FormulaError("START_FAILED", message, { cause });
  }
}

/**
 * The folder from which the programs can run. Where the package's links are missing, or the server's user cannot read
 * it, that is a mirror made in `scratch`: node_modules may be read-only, and is not ours to change.
 */
export function programsOf({ root }: Binaries, scratch: string): string {
  const list = join(root, "native", "pg-symlinks.json");
  const links = existsSync(list) ? (JSON.parse(readFileSync(list, "utf8")) as Link[]) : [];
  const bin = join(root, "native", "bin");
  const isComplete = links.every(({ target }) => existsSync(join(root, target)));
  if (isComplete && isReachable(bin) && readdirSync(bin).every((file) => allows(join(bin, file), 0o5))) return bin;
  mirror(join(root, "native"), join(scratch, "native"));
  for (const { source, target } of links) symlinkSync(join(scratch, source), join(scratch, target));
  return join(scratch, "native", "bin");
}

function allows(file: string, bits: number): boolean {
  const { mode } = statSync(file);
  return process.platform === "win32" || ((serverAccount() ? mode : mode >> 6) & bits) === bits;
}

function mirror(from: string, to: string): void {
  makeFolder(to, 0o755);
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if (entry.isDirectory()) mirror(source, target);
    else if (entry.isFile() && !entry.name.endsWith(".a")) place(source, target);
  }
}

// A hard link costs next to nothing, but keeps the original's mode and cannot cross file systems.
function place(source: string, target: string): void {
  try {
    if (allows(source, basename(dirname(source)) === "bin" ? 0o5 : 0o4)) {
      linkSync(source, target);
      return;
    }
  } catch {
    // It is copied instead.
  }
  copyFileSync(source, target, constants.COPYFILE_FICLONE);
  chmodSync(target, 0o755);
}
