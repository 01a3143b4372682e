import { StringDecoder } from "node:string_decoder";
import type { Frame } from "../engine/pieces.ts";

/** The most that `logs()` and `exec()` gather in memory. */
export const OUTPUT_LIMIT = 256 * 1024 * 1024;

/** A longer line is cut into pieces of this many characters, so that one endless line costs bounded memory. */
const LINE_LIMIT = 1024 * 1024;

/** Turns frames into whole lines, in batches. A line may arrive in pieces, with the other stream's in between. */
export async function* toLines(batches: AsyncIterable<readonly Frame[]>): AsyncGenerator<string[]> {
  const open = () => ({ decoder: new StringDecoder("utf8"), rest: "" });
  const streams = { stdout: open(), stderr: open() };
  const trimmed = (line: string): string => (line.endsWith("\r") ? line.slice(0, -1) : line);
  for await (const frames of batches) {
    const lines: string[] = [];
    for (const { stream, data } of frames) {
      const state = streams[stream];
      const pieces = state.decoder.write(asBuffer(data)).split("\n");
      pieces[0] = state.rest + pieces[0];
      state.rest = pieces.pop() ?? "";
      for (const line of pieces) lines.push(trimmed(line));
      for (; state.rest.length > LINE_LIMIT; state.rest = state.rest.slice(LINE_LIMIT))
        lines.push(state.rest.slice(0, LINE_LIMIT));
    }
    yield lines;
  }
  yield Object.values(streams)
    .map(({ decoder, rest }) => trimmed(rest + decoder.end()))
    .filter(Boolean);
}

/** A Buffer over the same bytes. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
