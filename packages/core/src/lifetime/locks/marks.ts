// A mark is a file, `<kind>@<stamp>`, by which a process says that it has a lock or holds a share.
import { mkdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { systemCode } from "../../base/errors/wrapping.ts";
import { namesIn } from "../../base/state/records.ts";
import { heldPort } from "../owners/held-port.ts";
import { isExact } from "../owners/stamp.ts";
import { type Status, statusWithPort } from "../owners/status.ts";

type Kind = "lock" | "holder";

/** The marks in `folder`, each with the status of its process. It changes nothing. */
export function readMarks(folder: string, kind: Kind): Promise<{ stamp: string; status: Status }[]> {
  const names = namesIn(folder).filter((name) => name.startsWith(`${kind}@`));
  return Promise.all(
    names.map(async (name) => {
      const stamp = name.slice(kind.length + 1);
      return { stamp, status: await statusWithPort(stamp, isExact(stamp) ? undefined : portIn(join(folder, name))) };
    }),
  );
}

function portIn(file: string): number | undefined {
  try {
    return Number(/^port (\d+)\n$/.exec(readFileSync(file, "utf8"))?.[1]) || undefined;
  } catch {
    return undefined;
  }
}

/** Removes the marks of processes that have ended, and gives the stamps of all the others. */
export async function remainingMarks(folder: string, kind: Kind): Promise<string[]> {
  const marks = await readMarks(folder, kind);
  for (const { stamp, status } of marks) if (status === "ended") unmark(folder, kind, stamp);
  return marks.filter(({ status }) => status !== "ended").map(({ stamp }) => stamp);
}

/** Leaves a mark for this process. */
export async function mark(folder: string, kind: Kind, stamp: string): Promise<void> {
  const port = isExact(stamp) ? undefined : await heldPort();
  for (;;) {
    try {
      mkdirSync(folder, { recursive: true, mode: 0o700 });
      writeFileSync(join(folder, `${kind}@${stamp}`), port ? `port ${port}\n` : "", { mode: 0o600 });
      return;
    } catch (error) {
      // The last process to leave removes the folder, perhaps just now.
      if (systemCode(error) !== "ENOENT") throw error;
    }
  }
}

/** Removes a mark, and the folder with its last file. */
export function unmark(folder: string, kind: Kind, stamp: string): void {
  rmSync(join(folder, `${kind}@${stamp}`), { force: true });
  try {
    rmdirSync(folder);
  } catch {
    // It is still in use.
  }
}
