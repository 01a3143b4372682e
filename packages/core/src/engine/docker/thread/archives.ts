import { createReadStream } from "node:fs";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type Docker from "dockerode";
import type { Extract, Headers, Pack } from "tar-stream";
import type { Download, Upload } from "../../pieces.ts";

export const archiveOperations = {
  async upload(
    docker: Docker,
    { id, entries }: { id: string; entries: readonly Upload[] },
    abortSignal: AbortSignal,
  ): Promise<void> {
    const pack = (await import("tar-stream")).pack();
    // A file must not replace a folder, which the engine would otherwise delete for it.
    const query = { path: "/", noOverwriteDirNonDir: true, abortSignal };
    await Promise.all([docker.getContainer(id).putArchive(pack, query), fill(pack, entries)]);
  },

  async *download(
    docker: Docker,
    { id, path }: { id: string; path: string },
    abortSignal: AbortSignal,
  ): AsyncGenerator<Download | Uint8Array, void, unknown> {
    const extract: Extract = (await import("tar-stream")).extract();
    const entries = new Readable({ objectMode: true, read() {} });
    let body: Readable | undefined;
    extract.on("entry", (header: Headers, stream: Readable, next: () => void) =>
      entries.push({ header, stream, next }),
    );
    pipeline(await docker.getContainer(id).getArchive({ path, abortSignal }), extract).then(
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
  },
};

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
