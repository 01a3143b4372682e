import { isUtf8 } from "node:buffer";
import { accessSync, constants, createReadStream, readFileSync, statSync } from "node:fs";
import { reasonOf } from "../../base/errors/wrapping.ts";
import { decode } from "./decode.ts";
import { scriptFailed, unreadable } from "./failure.ts";
import { MARKED_PART, type Reading, upSections } from "./sections.ts";
import type { Script, ScriptFormat } from "./types.ts";

/** Gives a file's bytes as they are stored, as often as it is called. */
export type Stored = () => AsyncIterable<Buffer>;

const SMALL_FILE = 64 * 1024;

/** Opens a file. A small one is read now and once, which is several times faster over hundreds of migrations. */
export function openStored(path: string): Stored {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new Error("it is not a regular file.");
    if (stats.size <= SMALL_FILE) return inMemory(readFileSync(path));
    accessSync(path, constants.R_OK);
    return () => createReadStream(path);
  } catch (error) {
    throw unreadable(path, error);
  }
}

/** Bytes that are at hand. */
export function inMemory(bytes: Buffer): Stored {
  return async function* () {
    yield bytes;
  };
}

/** Opens the file at an absolute path as a script, for a runner that follows an include. */
export function openScript(path: string): Script {
  return toScript({ name: path, path }, openStored(path), /\.sql(\.gz)?$/i.test(path) ? {} : undefined);
}

/** A script of these bytes. Only SQL has a `reading`, which says whose markers it may have. */
export function toScript(place: Omit<Script, "chunks" | "text">, stored: Stored, reading?: Reading): Script {
  async function* chunks(): AsyncIterable<Buffer> {
    try {
      yield* reading ? upSections(decode(stored()), reading) : decode(stored());
    } catch (error) {
      throw scriptFailed(place, undefined, reasonOf(error), error);
    }
  }
  async function text(): Promise<string> {
    const pieces: Buffer[] = [];
    for await (const chunk of chunks()) pieces.push(chunk);
    const bytes = Buffer.concat(pieces);
    if (isUtf8(bytes)) return bytes.toString();
    const lines = bytes.toString("latin1").split("\n");
    const line = lines.findIndex((one) => !isUtf8(Buffer.from(one, "latin1"))) + 1;
    throw scriptFailed(place, line, "this line is not UTF-8. Save the file as UTF-8.");
  }
  return { ...place, chunks, text };
}

/** The start of a file, where its markers are, with one character for each byte. */
export async function headOf(place: Pick<Script, "name" | "path">, stored: Stored): Promise<string> {
  let head = "";
  for await (const chunk of toScript(place, stored).chunks()) {
    head += chunk.toString("latin1");
    if (head.length >= MARKED_PART) break;
  }
  return head.slice(0, MARKED_PART);
}

/** What the format has against a script, going by its first bytes. Rejects if those cannot be decoded. */
export async function refusalOf(script: Script, format: ScriptFormat): Promise<string | undefined> {
  for await (const head of script.chunks()) return format.refusal?.(head);
  return undefined;
}
