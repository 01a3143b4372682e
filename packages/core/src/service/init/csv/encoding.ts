import { isUtf8 } from "node:buffer";
import { scriptFailed } from "../failure.ts";
import type { Script } from "../types.ts";
import { warn } from "../warn.ts";
import type { Seed } from "./types.ts";

const remedy = 'Save it as UTF-8, or name its encoding: { path, csv: { encoding: "windows-1252" } }.';
// Western text has a few accents among plain letters. Cyrillic, Greek and Asian text are runs of such bytes.
const notWestern = /[\x80-\xff]{3}|[\x81\x8d\x8f\x90\x9d]/;

/** A file's encoding: UTF-8 if it is that, else the one that is named, else Windows-1252, which Excel writes. */
export async function encodingOf({ script, csv }: Seed): Promise<string> {
  let line = 0;
  let firstOther: number | undefined;
  let hasUtf8 = false;
  let isWestern = true;
  for await (const block of blocksOf(script)) {
    for (const text of block.split(/\r\n?|\n/)) {
      line++;
      if (!/[\x80-\xff]/.test(text)) continue;
      if (isUtf8(Buffer.from(text, "latin1"))) hasUtf8 = true;
      else firstOther ??= line;
      isWestern &&= !notWestern.test(text);
    }
    line--;
  }
  if (firstOther === undefined) return "utf-8";
  if (csv.encoding !== undefined) return csv.encoding;
  if (hasUtf8 || !isWestern) throw scriptFailed(script, firstOther, `this line is not UTF-8. ${remedy}`);
  warn(`${script.name}, line ${firstOther} is not UTF-8, so the file is read as Windows-1252. ${remedy}`);
  return "windows-1252";
}

/** Whole lines, many at a time, with one character for each byte. */
async function* blocksOf(script: Script): AsyncIterable<string> {
  let held = "";
  for await (const chunk of script.chunks()) {
    const end = chunk.lastIndexOf("\n") + 1 || chunk.subarray(0, -1).lastIndexOf("\r") + 1;
    if (end > 0) yield held + chunk.toString("latin1", 0, end);
    held = (end > 0 ? "" : held) + chunk.toString("latin1", end);
  }
  yield held;
}

/** A file's text, streamed. */
export async function* textOf(script: Script, encoding: string): AsyncIterable<string> {
  const decoder = new TextDecoder(encoding, { fatal: true });
  const decode = (chunk?: Buffer): string => {
    try {
      return decoder.decode(chunk, { stream: chunk !== undefined });
    } catch (cause) {
      throw scriptFailed(script, undefined, `it is not in the encoding ${encoding}.`, cause);
    }
  };
  for await (const chunk of script.chunks()) yield decode(chunk);
  yield decode();
}
