// What a server on this machine leaves behind, and the guard can remove after `kill -9`.
import { resolve } from "node:path";
import type { Scope } from "../../formula/types.ts";
import { processStamp } from "../../lifetime/owners/stamp.ts";
import { removeWith } from "../../lifetime/removal.ts";

/** Has a folder and all in it removed when `scope` stops, or when this process or share ends first. */
export function removeFolderWith(scope: Scope, path: string): void {
  removeWith(scope, { kind: "directory", path: resolve(path) });
}

/**
 * Has a process ended when `scope` stops, or when this process or share ends first. It gets `signal`, and SIGKILL 5 s
 * later; with `group`, so does the process group that it leads. Call the returned function if it ends by itself.
 */
export function endProcessWith(
  scope: Scope,
  pid: number,
  { signal, group }: { readonly signal?: NodeJS.Signals; readonly group?: boolean } = {},
): () => void {
  return removeWith(scope, { kind: "process", stamp: processStamp(pid), signal, group });
}
