import { isUtf8 } from "node:buffer";
import { basename } from "node:path";
import { type Script, type ScriptRunner, scriptFailed } from "@formulas/core/init";
import type { Site } from "@formulas/core/service";
import type { BSON, Db } from "mongodb";
import { connect, load } from "../client.ts";
import type { MongoConnection } from "../connection.ts";
import { write } from "../data/commands.ts";
import { toBson } from "./extended-json.ts";
import { type Piece, splitDocuments } from "./splitter.ts";

const BATCH_BYTES = 1024 * 1024;

/** Loads each file into the collection of its name. */
export async function openRunner({ address }: Site<MongoConnection>): Promise<ScriptRunner> {
  const client = await connect(address);
  return { run: (script) => loadFile(client.db(address.database), script), close: () => client.close() };
}

/** Tells the files of `mongodump`, whose data we do not read. */
export function dumpRefusal(head: Buffer): string | undefined {
  const isMetadata = /^\{("options":\{.*\},)?"indexes":\[\{"v":|^\{"ServerVersion":/s.test(head.toString("latin1"));
  if (!isMetadata && !head.includes(0)) return undefined;
  return "it is binary, or part of a dump by mongodump. Export each collection with mongoexport, or restore the dump in a { run } step.";
}

async function loadFile(db: Db, script: Script): Promise<void> {
  const bson = (await load()).BSON;
  const name = basename(script.name).replace(/\.(jsonl?|ndjson)(\.gz)?$/i, "");
  const refuse = (line: number, words: string): never => {
    throw scriptFailed(script, line, words);
  };
  let batch: Piece[] = [];
  let size = 0;
  async function flush(): Promise<void> {
    const documents = batch.map((piece) => parse(bson, piece, refuse));
    await write(db, "insert", { name }, documents).catch((error: Error & { index?: number }) => {
      const { index } = error;
      throw scriptFailed(script, index === undefined ? undefined : batch[index]?.line, error.message, error);
    });
    [batch, size] = [[], 0];
  }
  for await (const piece of splitDocuments(script.chunks(), refuse)) {
    batch.push(piece);
    size += piece.bytes.length;
    if (size >= BATCH_BYTES) await flush();
  }
  if (batch.length > 0) await flush();
  // A file without documents stands for an empty collection.
  else if (!(await db.listCollections({ name }).hasNext())) await db.createCollection(name);
}

function parse(bson: typeof BSON, piece: Piece, refuse: (line: number, words: string) => never): Buffer {
  const lineAfter = (text: string): number => piece.line + text.split(/\r\n?|\n/).length - 1;
  const text = piece.bytes.toString();
  if (!isUtf8(piece.bytes))
    refuse(lineAfter(text.slice(0, text.indexOf("\ufffd"))), "this line is not UTF-8. Save the file as UTF-8.");
  try {
    // On the text as it was written, so that an error's position holds.
    JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const position = Number(/at position (\d+)/.exec(message)?.[1] ?? 0);
    const remedy = /\b(ObjectId|ISODate|Date|Number\w+|UUID)\(/.test(text)
      ? 'Write the shell\'s ObjectId("…") and ISODate("…") as {"$oid": "…"} and {"$date": "…"}.'
      : "JSON has no comments, trailing commas or bare names.";
    const problem = message.replace(/ in JSON at position.*| is not valid JSON/s, "");
    refuse(lineAfter(text.slice(0, position)), `this document is not valid JSON (${problem}). ${remedy}`);
  }
  try {
    return toBson(bson, text);
  } catch (error) {
    return refuse(piece.line, `this document is not valid Extended JSON: ${(error as Error).message}`);
  }
}
