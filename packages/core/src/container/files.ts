import { createHash } from "node:crypto";
import { constants, createReadStream, type Stats } from "node:fs";
import { access, lstat, readdir, realpath, stat } from "node:fs/promises";
import { basename, join, posix } from "node:path";
import { FormulaError } from "../base/errors/formula-error.ts";
import { systemCode, toFormulaError } from "../base/errors/wrapping.ts";
import { reveal } from "../base/secrets/secret.ts";
import type { Upload } from "../engine/pieces.ts";
import { digest } from "../formula/identity.ts";
import { unpack } from "./archives.ts";
import { type Copied, resolveLink } from "./links.ts";
import type { FileCopy } from "./types.ts";

/** The entries of the archive for these files. It fails before anything is sent if a source cannot be read. */
export async function listUploads(files: readonly FileCopy[]): Promise<Upload[]> {
  const uploads: Upload[] = [];
  for (const file of files) {
    const { uid = 0, gid = 0, content, source, archive } = file;
    if (archive !== undefined) {
      if (typeof archive === "string") await statSource(archive, `to unpack in ${file.target}`);
      const what = typeof archive === "string" ? archive : `the archive for ${file.target}`;
      const entries = await unpack(archive, file).catch((error) => {
        throw toFormulaError(error, "COPY_FAILED", `Could not read ${what}`);
      });
      for (const entry of entries) uploads.push(entry);
      continue;
    }
    if (source === undefined) {
      const bytes = ArrayBuffer.isView(content) ? content : Buffer.from(reveal(content));
      uploads.push({ name: entryName(file.target), type: "file", mode: file.mode ?? 0o644, uid, gid, content: bytes });
      continue;
    }
    const stats = await statSource(source, `to copy to ${file.target}`);
    const target = stats.isFile() && file.target.endsWith("/") ? file.target + basename(source) : file.target;
    try {
      const start = uploads.length;
      const root = { path: stats.isDirectory() ? await realpath(source) : source, name: entryName(target) };
      await walk(root, stats, { file, uploads, folders: [root] }, root);
      // An entry for the folder itself would change the owner and mode of one that the image has, such as /tmp.
      if (stats.isDirectory() && uploads.length > start + 1 && uid === 0 && gid === 0) uploads.splice(start, 1);
    } catch (error) {
      throw toFormulaError(error, "COPY_FAILED", `Could not read ${source}`);
    }
  }
  return uploads;
}

/** Looks at a path that the user gave, or throws `FILE_NOT_FOUND`. */
export async function statSource(path: string, purpose: string): Promise<Stats> {
  try {
    return await stat(path);
  } catch (cause) {
    if (!["ENOENT", "ENOTDIR"].includes(systemCode(cause) ?? ""))
      throw toFormulaError(cause, "COPY_FAILED", `Could not read ${path}`);
    const message = `There is no file or folder ${path} ${purpose}.\nA relative path is taken from the working directory.`;
    throw new FormulaError("FILE_NOT_FOUND", message, { path, cause });
  }
}

function entryName(target: string): string {
  return posix.resolve("/", target).slice(1) || ".";
}

/** The listing of one source. */
interface Listing {
  readonly file: FileCopy;
  readonly uploads: Upload[];
  /** The source, and the folders outside it that its links have led to. */
  readonly folders: Copied[];
}

async function walk(item: Copied, stats: Stats, listing: Listing, within: Copied): Promise<void> {
  const { path, name } = item;
  const { file, uploads, folders } = listing;
  const entry = { name, uid: file.uid ?? 0, gid: file.gid ?? 0 };
  if (stats.isSymbolicLink()) {
    const link = await resolveLink(item, within, folders);
    if ("linkname" in link) return void uploads.push({ ...entry, type: "symlink", mode: 0o777, ...link });
    const outside = { path: link.path, name };
    if (link.stats.isDirectory()) folders.push(outside);
    await walk(outside, link.stats, listing, outside);
  } else if (stats.isFile()) {
    await access(path, constants.R_OK);
    const mode = file.mode ?? (stats.mode & 0o111 ? 0o755 : 0o644);
    uploads.push({ ...entry, type: "file", mode, source: { path, size: stats.size } });
  } else if (stats.isDirectory()) {
    uploads.push({ ...entry, type: "directory", mode: 0o755 });
    for (const child of (await readdir(path)).sort()) {
      const next = { path: join(path, child), name: posix.join(name, child) };
      await walk(next, await lstat(next.path), listing, within);
    }
  } else {
    throw new Error(`${path} is a socket, pipe or device, which cannot be copied`);
  }
}

/** A hash of what these entries put into a container, wherever the sources lie. */
export async function digestUploads(uploads: readonly Upload[]): Promise<string> {
  const hash = createHash("sha256");
  for (const { source, ...entry } of uploads) {
    hash.update(digest(entry, source?.size));
    if (source) for await (const chunk of createReadStream(source.path)) hash.update(chunk);
  }
  return hash.digest("hex");
}
