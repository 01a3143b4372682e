import type Docker from "dockerode";
import type { Download, Upload } from "../../pieces.ts";
import { readTar, sendTar } from "../../tar.ts";

export const archiveOperations = {
  async upload(
    docker: Docker,
    { id, entries }: { id: string; entries: readonly Upload[] },
    abortSignal: AbortSignal,
  ): Promise<void> {
    // A file must not replace a folder, which the engine would otherwise delete for it.
    const query = { path: "/", noOverwriteDirNonDir: true, abortSignal };
    await sendTar(entries, (tar) => docker.getContainer(id).putArchive(tar, query));
  },

  download(
    docker: Docker,
    { id, path }: { id: string; path: string },
    abortSignal: AbortSignal,
  ): AsyncGenerator<Download | Uint8Array, void, unknown> {
    return readTar(() => docker.getContainer(id).getArchive({ path, abortSignal }));
  },
};
