import { copyFile, type FileHandle, mkdir, open, realpath, rm, symlink } from "node:fs/promises";
import { dirname, isAbsolute, join, posix, relative, resolve, sep } from "node:path";
import { FormulaError } from "../base/errors/formula-error.ts";
import { readOption, rule } from "../base/options/rules.ts";
import { refusalOf } from "../engine/errors.ts";
import type { Download } from "../engine/pieces.ts";
import { pack } from "./archives.ts";
import type { Control } from "./control.ts";
import { callFailed } from "./errors.ts";
import { listUploads } from "./files.ts";
import { containerPathRule, filesRule, isWithin } from "./options.ts";
import type { FileCopy } from "./types.ts";

const BUFFER_LIMIT = 1024 ** 3;

/** Copies files and folders into a container. */
export async function copyTo(control: Control, given: readonly FileCopy[]): Promise<void> {
  const files = readOption(filesRule, given, "copyTo(): files");
  for (const { target } of files) refuseMemory(control, target);
  const entries = await listUploads(files);
  try {
    await control.engine.containers.upload(control.state().id, entries);
  } catch (error) {
    throw callFailed(error, "COPY_FAILED", `Could not copy to ${files.map(({ target }) => target).join(", ")}`);
  }
}

/** Reads a file of a container, or with `target`, copies a file or folder to this machine. */
export async function copyFrom(control: Control, path: string, target?: string): Promise<Buffer | undefined> {
  readOption(containerPathRule, path, "copyFrom(): the path");
  const destination = target === undefined ? undefined : readOption(rule.path(), target, "copyFrom(): the target");
  try {
    const entries = download(control, path);
    return destination === undefined ? await gather(entries) : await extract(entries, destination);
  } catch (error) {
    throw downloadFailed(error, path);
  }
}

/** A file or folder of a container, as a tar archive. */
export async function* archive(control: Control, path: string): AsyncGenerator<Uint8Array> {
  readOption(containerPathRule, path, "archive(): the path");
  try {
    yield* pack(download(control, path));
  } catch (error) {
    throw downloadFailed(error, path);
  }
}

function downloadFailed(error: unknown, path: string): FormulaError {
  return refusalOf(error) === "not found"
    ? new FormulaError("FILE_NOT_FOUND", `The container has no file ${path}.`, { path, cause: error })
    : callFailed(error, "COPY_FAILED", `Could not copy ${path} out of the container`);
}

// The engine would read or write the folder underneath the mount, and report success.
function refuseMemory(control: Control, path: string): void {
  const mount = control.state().uncopyable.find((folder) => isWithin(folder, path));
  if (!mount) return;
  const remedy = 'Use exec(["cat", path]), or exec(["tee", path], { stdin }).';
  throw new FormulaError(
    "COPY_FAILED",
    `${path} lies on the tmpfs ${mount}, which the engine cannot copy to or from.\n${remedy}`,
    { path },
  );
}

/** The archive of a path, after following a link at the path itself. */
async function* download(control: Control, path: string, hops = 0): AsyncGenerator<Download | Uint8Array> {
  refuseMemory(control, path);
  let link: string | undefined;
  let first = true;
  for await (const item of control.engine.containers.download(control.state().id, path)) {
    link = first && !ArrayBuffer.isView(item) && item.type === "symlink" ? item.linkname : undefined;
    if (link) break;
    first = false;
    yield item;
  }
  if (link && hops > 16) throw new Error("its links form a loop");
  if (link) yield* download(control, posix.resolve(posix.dirname(path), link), hops + 1);
}

async function gather(entries: AsyncIterable<Download | Uint8Array>): Promise<Buffer> {
  let content = Buffer.alloc(0);
  let filled = 0;
  for await (const item of entries) {
    if (ArrayBuffer.isView(item)) {
      content.set(item, filled);
      filled += item.length;
    } else if (item.type !== "file" || item.size > BUFFER_LIMIT) {
      const what = item.type === "file" ? "over 1 GiB" : `a ${item.type}`;
      throw new Error(`it is ${what}. Give a place on this machine: copyFrom(path, target).`);
    } else {
      content = Buffer.alloc(item.size);
    }
  }
  return content;
}

// The container decides the names, so each is checked, and nothing is ever written through a link.
async function extract(entries: AsyncIterable<Download | Uint8Array>, target: string): Promise<undefined> {
  await mkdir(dirname(target), { recursive: true });
  const place = async (name: string): Promise<string> => {
    const path = join(target, ...name.split("/").slice(1));
    const inside = path === target || contains(await realpath(target), await realpath(dirname(path)));
    if (!contains(target, path) || !inside) throw new Error(`its entry ${name} would land outside ${target}`);
    return path;
  };
  let file: FileHandle | undefined;
  try {
    for await (const item of entries) {
      if (ArrayBuffer.isView(item)) {
        await file?.writeFile(item);
        continue;
      }
      await file?.close();
      file = undefined;
      const path = await place(item.name.replace(/\/$/, ""));
      const { type, linkname = "" } = item;
      if (type === "directory") await mkdir(path, { recursive: true });
      else await rm(path, { force: true });
      if (type === "file") file = await open(path, "wx", (item.mode & 0o777) | 0o600);
      else if (type === "link") await copyFile(await place(linkname), path);
      else if (type === "symlink" && staysInside(target, path, linkname)) await symlink(linkname, path);
    }
  } finally {
    await file?.close();
  }
}

function staysInside(target: string, path: string, link: string): boolean {
  return (
    !isAbsolute(link) &&
    posix.normalize(`./${link}`) === link.replace(/^\.\//, "") &&
    contains(target, resolve(dirname(path), link))
  );
}

function contains(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route.split(sep)[0] !== ".." && !isAbsolute(route);
}
