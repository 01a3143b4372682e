import { randomBytes } from "node:crypto";
import { accessSync, constants, copyFileSync, readdirSync, statfsSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { FormulaError, type Scope } from "@formulas/core";
import { removeFolderWith } from "@formulas/core/service";
import { handOver, isReachable, makeFolder } from "./account.ts";

const MEMORY = "/dev/shm";
const ENOUGH_MEMORY = 1024 ** 3;

/** The folders of one server, which go with `scope`: `scratch` for its programs, log and keys, and `data`. */
export function makeFolders(scope: Scope, storage: "memory" | "disk"): { scratch: string; data: string } {
  const candidates = [resolve(tmpdir()), "/tmp", "/var/tmp"];
  const parent = candidates.find(isUsable);
  if (parent === undefined) {
    const message = `embeddedPostgres can use none of ${[...new Set(candidates)].join(", ")}.`;
    throw new FormulaError(
      "START_FAILED",
      `${message}\nSet TMPDIR to a folder that you can write and all users can enter.`,
    );
  }
  const scratch = makeOwned(scope, parent);
  const data = join(storage === "memory" && hasMemory() ? makeOwned(scope, MEMORY) : scratch, "data");
  makeFolder(data, 0o700);
  handOver(data);
  return { scratch, data };
}

function makeOwned(scope: Scope, parent: string): string {
  const path = join(parent, `formulas-postgres-${randomBytes(8).toString("hex")}`);
  removeFolderWith(scope, path);
  makeFolder(path, 0o711);
  return path;
}

function isUsable(folder: string): boolean {
  try {
    accessSync(folder, constants.W_OK);
    return isReachable(folder);
  } catch {
    return false;
  }
}

// In a container it has only 64 MB by default.
function hasMemory(): boolean {
  if (process.platform !== "linux" || !isUsable(MEMORY)) return false;
  const { bavail, bsize } = statfsSync(MEMORY);
  return bavail * bsize >= ENOUGH_MEMORY;
}

/** Copies what is in the folder `from` into the folder `to`, for the server's user. */
export function copyData(from: string, to: string): void {
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if (entry.isDirectory()) {
      makeFolder(target, 0o700);
      copyData(source, target);
    } else copyFileSync(source, target, constants.COPYFILE_FICLONE);
    handOver(target);
  }
}
