import type { Frame } from "../../pieces.ts";
import { unreachable } from "./failure.ts";

const HEADER = 8;

/** Splits the engine's multiplexed output into frames, one batch for each chunk. With a terminal there are no headers. */
export async function* readFrames(source: AsyncIterable<Buffer>, tty: boolean): AsyncGenerator<Frame[], void, unknown> {
  let header: Buffer = Buffer.alloc(0);
  let stream: Frame["stream"] = "stdout";
  let remaining = tty ? Number.POSITIVE_INFINITY : 0;
  for await (const chunk of source) {
    const runs: { stream: Frame["stream"]; parts: Buffer[] }[] = [];
    for (let at = 0; at < chunk.length; ) {
      const piece = chunk.subarray(at, at + Math.min(remaining || HEADER - header.length, chunk.length));
      at += piece.length;
      if (remaining > 0) {
        remaining -= piece.length;
        if (runs.at(-1)?.stream !== stream) runs.push({ stream, parts: [] });
        runs.at(-1)?.parts.push(piece);
        continue;
      }
      header = header.length === 0 ? piece : Buffer.concat([header, piece]);
      if (header.length < HEADER) continue;
      stream = header[0] === 1 ? "stdout" : "stderr";
      remaining = header.readUInt32BE(4);
      header = Buffer.alloc(0);
    }
    if (runs.length > 0) yield runs.map((run) => ({ stream: run.stream, data: Buffer.concat(run.parts) }));
  }
  if (!tty && (remaining > 0 || header.length > 0)) throw unreachable("the connection was cut");
}
