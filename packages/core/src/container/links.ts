// What becomes of a symbolic link in a folder that is copied into a container.
import type { Stats } from "node:fs";
import { readlink, realpath, stat } from "node:fs/promises";
import { dirname, isAbsolute, join, normalize, posix, relative, sep } from "node:path";
import { notice } from "../base/debug.ts";
import { systemCode } from "../base/errors/wrapping.ts";

/** A file or folder of this machine, and its path from the container's root. */
export interface Copied {
  readonly path: string;
  readonly name: string;
}

/** A link that stays one, or what is copied in its place. */
type Resolved = { readonly linkname: string } | { readonly path: string; readonly stats: Stats };

/** A link such as `access.log -> /dev/stdout` means the container's own. */
const OF_THE_CONTAINER = /^\/(dev|proc|sys)(\/|$)/;
const reported = new Set<string>();

/**
 * A link stays a link if what it leads to is copied too, which also ends every cycle. Otherwise it is replaced by what
 * it leads to. `within` is the copied folder that holds it, and `folders` are all so far, the user's source first.
 */
export async function resolveLink(link: Copied, within: Copied, folders: readonly Copied[]): Promise<Resolved> {
  const text = await readlink(link.path);
  const asWritten = { linkname: text.replaceAll(sep, "/") };
  if (OF_THE_CONTAINER.test(text)) return asWritten;
  const path = await realpath(link.path).catch((error) => {
    if (!["ENOENT", "ENOTDIR", "ELOOP"].includes(systemCode(error) ?? "")) throw error;
  });
  if (!path) {
    report(link, `leads to ${text}, which is not there`);
    return asWritten;
  }
  const route = normalize(join(relative(within.path, dirname(link.path)), text));
  if (!isAbsolute(text) && normalize(text) === text.replace(/^\.\//, "") && !leavesFolder(route)) return asWritten;

  const holder = folders.find((folder) => !leavesFolder(relative(folder.path, path)));
  if (holder) {
    const copy = posix.join("/", holder.name, ...relative(holder.path, path).split(sep));
    return { linkname: posix.relative(posix.dirname(`/${link.name}`), copy) || "." };
  }
  // Following a link to a folder above the source could copy the whole disk.
  if (!leavesFolder(relative(path, folders[0]?.path ?? within.path))) {
    report(link, `leads to ${path}, which holds the copied folder itself`);
    return asWritten;
  }
  const stats = await stat(path);
  return stats.isFile() || stats.isDirectory() ? { path, stats } : asWritten;
}

function leavesFolder(route: string): boolean {
  return route.split(sep)[0] === ".." || isAbsolute(route);
}

function report({ path, name }: Copied, problem: string): void {
  if (reported.has(path)) return;
  reported.add(path);
  notice(`the link ${path} ${problem}. It is copied to /${name} as a link, with no contents.`);
}
