// Tar streams, in which engines take and give a container's files.
import { createReadStream } from "node:fs";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type { Extract, Headers, Pack } from "tar-stream";
import type { Download, Upload } from "./pieces.ts";

/** Gives `send` the tar stream of these entries, and resolves with its result once all have been read. */
export async function sendTar<T>(entries: readonly Upload[], send: (tar: Readable) => Promise<T>): Promise<T> {
  const pack = (await import("tar-stream")).pack();
  return (await Promise.all([send(pack), fill(pack, entries)]))[0];
}

/** Each entry of a tar stream, and then its bytes. */
export async function* readTar(
  open: () => Promise<NodeJS.ReadableStream>,
): AsyncGenerator<Download | Uint8Array, void, unknown> {
  const extract: Extract = (await import("tar-stream")).extract();
  const entries = new Readable({ objectMode: true, read() {} });
  let body: Readable | undefined;
  extract.on("entry", (header: Headers, stream: Readable, next: () => void) => entries.push({ header, stream, next }));
  pipeline(await open(), extract).then(
    () => entries.push(null),
    (error) => {
      body?.destroy(error);
      entries.destroy(error);
    },
  );
  for await (const { header, stream, next } of entries) {
    body = (stream as Readable).on("error", () => {});
    const { name, type, size, mode, uid, gid, mtime, linkname } = header;
    yield { name, type, size, mode, uid, gid, mtime, linkname };
    yield* body;
    next();
  }
}

async function fill(pack: Pack, entries: readonly Upload[]): Promise<void> {
  for (const { content, source, ...header } of entries) {
    await new Promise<void>((resolve, reject) => {
      const done = (error?: Error | null): void => (error ? reject(error) : resolve());
      if (source)
        createReadStream(source.path)
          .on("error", reject)
          .pipe(pack.entry({ ...header, size: source.size }, done).on("error", reject));
      else if (content) pack.entry(header, Buffer.from(content), done);
      else pack.entry(header, done);
    });
  }
  pack.finalize();
}
