import { randomBytes } from "node:crypto";
import { linkSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";

/** The version of every record under `FORMULAS_HOME`. A record of another version is left alone. */
const FORMAT = 1;

/** Reads a record, or gives `undefined` if it is missing, damaged, of another format, or another user's. */
export function readRecord<T>(path: string): T | undefined {
  try {
    // Records hold orders to remove things, and those are taken from no other user.
    if (statSync(path).uid !== (process.getuid?.() ?? 0)) return undefined;
    const record = JSON.parse(readFileSync(path, "utf8"));
    return record.format === FORMAT ? record : undefined;
  } catch {
    return undefined;
  }
}

/** Writes a record so that no reader ever sees half of it. */
export function writeRecord(path: string, record: object): void {
  publish(path, JSON.stringify({ format: FORMAT, ...record }), renameSync);
}

/** Writes a file unless it exists. Of several processes that try at once, one wins. */
export function writeOnce(path: string, text: string): void {
  publish(path, text, (draft) => {
    try {
      linkSync(draft, path);
    } catch (error) {
      // Some file systems have no hard links.
      if ((error as NodeJS.ErrnoException).code !== "EEXIST") renameSync(draft, path);
    }
  });
}

function publish(path: string, text: string, move: (draft: string, path: string) => void): void {
  const draft = `${path}.${randomBytes(6).toString("hex")}.draft`;
  try {
    writeFileSync(draft, text, { mode: 0o600 });
    move(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** The names in a folder, without drafts. A missing folder is an empty one. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).filter((name) => !name.endsWith(".draft"));
  } catch {
    return [];
  }
}
