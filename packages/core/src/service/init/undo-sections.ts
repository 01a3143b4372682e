import { byHead, HEAD_SIZE } from "./decode.ts";

// dbmate, goose, sql-migrate and node-pg-migrate; then tern and MyBatis, which mark only the way down.
const marker =
  /^[ \t]*--[ \t]*(?:(?:migrate:|\+goose[ \t]+|\+migrate[ \t]+)(up|down)(?![^\s])|(up|down) migration[ \t]*$|-- create above \/ drop below ----|\/\/[ \t]*@undo\b)/gim;
const dumpHeader = /^-- (PostgreSQL database (cluster )?|MySQL |MariaDB )dump/m;
const LONGEST_MARKER = 256;

/** Empties the lines of undo sections. A dump has none, and its data may hold any text, so it passes untouched. */
export function withoutUndoSections(source: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  return byHead(source, (head, all) => (dumpHeader.test(head.toString("latin1", 0, HEAD_SIZE)) ? all : filter(all)));
}

async function* filter(source: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  let undoing = false;
  let midLine = false;
  let held = "";
  const keep = (text: string): string => (undoing ? text.replace(/[^\r\n]+/g, "") : text);
  const pass = (text: string): Buffer => {
    let kept = "";
    let from = 0;
    for (const match of text.matchAll(marker)) {
      if (match.index === 0 && midLine) continue;
      kept += keep(text.slice(from, match.index));
      from = match.index;
      undoing = (match[1] ?? match[2])?.toLowerCase() !== "up";
    }
    return Buffer.from(kept + keep(text.slice(from)), "latin1");
  };
  for await (const chunk of source) {
    const text = held + chunk.toString("latin1");
    const lastLine = Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r")) + 1;
    const end = text.length - lastLine > LONGEST_MARKER ? text.length : lastLine;
    held = text.slice(end);
    if (end === 0) continue;
    yield pass(text.slice(0, end));
    midLine = end !== lastLine;
  }
  if (held !== "") yield pass(held);
}
