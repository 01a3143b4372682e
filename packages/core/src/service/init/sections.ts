import { byHead, HEAD_SIZE } from "./decode.ts";
import { tools } from "./tools/index.ts";
import { plainReader } from "./tools/plain.ts";
import type { LineReader, Tool } from "./tools/tool.ts";

/** How much of a file is searched for the marker that tells its tool. */
export const MARKED_PART = 64 * 1024;

/** What is known of a SQL file, apart from its text. */
export interface Reading {
  /** The tool of its folder. */
  readonly tool?: Tool | undefined;
  /** Whether that tool is beyond doubt: the user has named it, or it has left a file of its own. */
  readonly isCertain?: boolean;
  /** The names of the kind of server that it runs on. */
  readonly products?: readonly string[] | undefined;
}

const dumpHeader = /^-- (PostgreSQL database (cluster )?|MySQL |MariaDB )dump/m;

/** Whether a file that begins like this was written by `pg_dump` or `mysqldump`. */
export function isDump(head: string): boolean {
  return dumpHeader.test(head.slice(0, HEAD_SIZE));
}

/** The tool whose marker a file has, with `favourite` tried first. */
export function markedBy(head: string, favourite?: Tool): Tool | undefined {
  // A dump's data may hold any text. One that was pasted into a migration has the marker above its header.
  const text = isDump(head) ? head.slice(0, head.search(dumpHeader)) : head;
  return [favourite, ...tools].find((tool) => tool?.marker?.test(text));
}

/** Empties the lines that a migration tool would not run on the way up. */
export function upSections(source: AsyncIterable<Buffer>, reading: Reading): AsyncIterable<Buffer> {
  const choose = (bytes: Buffer, all: AsyncIterable<Buffer>): AsyncIterable<Buffer> => {
    const head = bytes.toString("latin1", 0, MARKED_PART);
    const tool = markedBy(head, reading.tool);
    const isCertain = tool === reading.tool && reading.isCertain === true;
    const reader = tool?.reader?.({ head, isCertain, products: reading.products });
    if (reader) return byLines(all, reader);
    return isDump(head) && !reading.tool?.reader ? all : byLines(all, plainReader());
  };
  return byHead(source, choose, MARKED_PART);
}

async function* byLines(source: AsyncIterable<Buffer>, read: LineReader): AsyncIterable<Buffer> {
  const pass = (text: string): Buffer => Buffer.from(text.replace(/[^\r\n]+/g, read), "latin1");
  let held = "";
  for await (const chunk of source) {
    const end = Math.max(chunk.lastIndexOf("\n"), chunk.lastIndexOf("\r")) + 1;
    if (end > 0) yield pass(held + chunk.toString("latin1", 0, end));
    held = (end > 0 ? "" : held) + chunk.toString("latin1", end);
  }
  if (held !== "") yield pass(held);
}
