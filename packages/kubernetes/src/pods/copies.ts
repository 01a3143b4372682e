// Copies to and from a running container. Kubernetes has no request for them, so they take `tar` in the image.
import { posix } from "node:path";
import { PassThrough, Readable } from "node:stream";
import { readTar, sendTar, type Upload } from "@formulas/core/engine";
import type { Cluster } from "../cluster/api.ts";
import { failure } from "../cluster/failures.ts";
import { drafts } from "./drafts.ts";
import { type Command, exec, run } from "./exec.ts";

function tarFailed(exitCode: number, output: string): Error {
  if (/exec: "tar"|tar: (command )?not found/.test(output))
    return failure("on a cluster, a copy needs `tar` in the image", { refusal: "other" });
  return failure(output.trim() || `tar exited with code ${exitCode}`, { refusal: "other" });
}

/** Runs a command with the tar stream of these entries as its input. */
export async function sendFiles(
  cluster: Cluster,
  command: Command,
  entries: readonly Upload[],
  signal: AbortSignal,
): Promise<void> {
  // The command is told the size, so the files are read twice rather than held in memory.
  const size = await sendTar(entries, (tar) =>
    tar.pipe(new PassThrough()).reduce((sum, piece) => sum + piece.length, 0),
  );
  await sendTar(entries, async (tar) => {
    const { exitCode, output } = await run(
      cluster,
      { ...command, stdin: { size, pieces: tar.pipe(new PassThrough()) } },
      signal,
    );
    if (exitCode !== 0) throw tarFailed(exitCode, output);
  });
}

/** Puts files into a container: with its start, or if it runs, as its own user. */
export async function upload(
  cluster: Cluster,
  { id, entries }: { id: string; entries: readonly Upload[] },
  signal: AbortSignal,
): Promise<void> {
  const draft = drafts.get(id);
  if (draft && !draft.creating) for (const entry of entries) draft.uploads.push(entry);
  else await sendFiles(cluster, { id, argv: ["tar", "-xpf", "-", "-C", "/"] }, entries, signal);
}

/** Streams a file or folder: each entry, and then its bytes. */
export async function* download(
  cluster: Cluster,
  { id, path }: { id: string; path: string },
  signal: AbortSignal,
): ReturnType<typeof readTar> {
  const { dir, base } = posix.parse(posix.resolve(path));
  async function* archive(): AsyncGenerator<Uint8Array> {
    let errors = "";
    // With ./ in front, no name is taken for a flag.
    for await (const item of exec(cluster, { id, argv: ["tar", "-cf", "-", "-C", dir, `./${base}`] }, signal)) {
      if (typeof item !== "number") {
        for (const { stream, data } of item) {
          if (stream === "stdout") yield Buffer.from(data);
          else errors = (errors + Buffer.from(data)).slice(-4096);
        }
      } else if (item !== 0) {
        const isMissing = /^tar: .*(No such file|Not a directory)/m.test(errors);
        // GNU tar exits with 1 for a file that grew meanwhile, such as a log.
        if (item === 1 && /changed as we read/.test(errors)) return;
        throw isMissing ? failure(errors.trim(), { refusal: "not found" }) : tarFailed(item, errors);
      }
    }
  }
  const bare = (name: string): string => (base ? name.replace(/^\.\//, "") : name);
  for await (const item of readTar(async () => Readable.from(archive()))) {
    if (ArrayBuffer.isView(item)) yield new Uint8Array(item);
    else
      yield {
        ...item,
        name: bare(item.name),
        linkname: item.type === "link" ? bare(item.linkname ?? "") : item.linkname,
      };
  }
}
