// Tar archives of the user's, to and from the entries that an engine takes and gives.
import { readFile } from "node:fs/promises";
import { posix } from "node:path";
import { PassThrough, Readable, type Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { promisify } from "node:util";
import type { Headers } from "tar-stream";
import type { Download, Upload } from "../engine/pieces.ts";
import type { FileCopy } from "./types.ts";

/** The entries of an archive, by their paths from the container's root. Their contents are held in memory. */
export async function unpack(archive: string | Uint8Array, file: FileCopy): Promise<Upload[]> {
  const uploads = new Map<string, Upload>();
  const root = posix.resolve("/", file.target);
  const place = (name: string): string => {
    if (name.split("/").includes("..")) throw new Error(`its entry ${name} would land outside ${root}`);
    return posix.resolve(root, `./${name}`).slice(1);
  };
  for (const { header, content } of await entriesOf(await tarBytes(archive))) {
    const { type, mtime, mode = 0o644 } = header;
    const linkname = header.linkname ?? "";
    const entry = {
      name: place(header.name),
      mode,
      mtime,
      uid: file.uid ?? header.uid ?? 0,
      gid: file.gid ?? header.gid ?? 0,
    };
    const linked = type === "link" ? uploads.get(place(linkname)) : undefined;
    // An entry for the target itself would change the owner and mode of a folder that the image has, such as /tmp.
    if (type === "directory" && `/${entry.name}` === root) continue;
    if (linked) uploads.set(entry.name, { ...linked, name: entry.name });
    else if (type === "file") uploads.set(entry.name, { ...entry, type, mode: file.mode ?? mode, content });
    else if (type === "directory") uploads.set(entry.name, { ...entry, type });
    else if (type === "symlink") uploads.set(entry.name, { ...entry, type, linkname });
    else throw new Error(`its entry ${header.name} is a ${type ?? "special file"}, which cannot be copied`);
  }
  return [...uploads.values()];
}

async function tarBytes(archive: string | Uint8Array): Promise<Buffer> {
  const bytes = typeof archive === "string" ? await readFile(archive) : Buffer.from(archive);
  const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b;
  const tar = isGzip ? await promisify((await import("node:zlib")).gunzip)(bytes) : bytes;
  if (tar.length >= 512) return tar;
  throw new Error("it is not a tar archive, plain or gzipped");
}

async function entriesOf(tar: Buffer): Promise<{ header: Headers; content: Uint8Array }[]> {
  const entries: { header: Headers; content: Uint8Array }[] = [];
  const extract = (await import("tar-stream")).extract();
  extract.on("entry", (header: Headers, body: Readable, next: () => void) => {
    const parts: Buffer[] = [];
    body.on("data", (part) => parts.push(part)).on("error", () => {});
    body.on("end", () => {
      // A copy: a view would take the whole archive with it to the engine's thread.
      entries.push({ header, content: new Uint8Array(Buffer.concat(parts)) });
      next();
    });
  });
  await pipeline(Readable.from([tar]), extract).catch((cause) => {
    throw new Error(`it is not a whole tar archive, plain or gzipped (${cause.message})`, { cause });
  });
  return entries;
}

/** The tar archive of these entries, piece by piece. */
export async function* pack(items: AsyncIterable<Download | Uint8Array>): AsyncGenerator<Uint8Array> {
  const tar = (await import("tar-stream")).pack();

  async function fill(): Promise<void> {
    let body: Writable | undefined;
    let written: Promise<unknown> | undefined;
    for await (const item of items) {
      if (tar.destroyed) return;
      if (ArrayBuffer.isView(item)) {
        await Promise.race([new Promise((next) => body?.write(Buffer.from(item), next)), closed]);
        continue;
      }
      body?.end();
      await Promise.race([written, closed]);
      written = new Promise((next) => {
        body = tar.entry({ ...item } as Headers, next)?.on("error", () => {});
      });
    }
    body?.end();
    await Promise.race([written, closed]);
    tar.finalize();
  }

  // Leaving a loop over tar-stream's own stream would never finish.
  const bytes = tar.pipe(new PassThrough());
  tar.on("error", (error) => bytes.destroy(error));
  const closed = new Promise((resolve) => tar.once("close", resolve));
  fill().catch((error) => tar.destroy(error));
  try {
    yield* bytes;
  } finally {
    tar.destroy();
  }
}
