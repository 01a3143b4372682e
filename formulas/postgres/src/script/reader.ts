import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { openScript, type Script, scriptFailed } from "@formulas/core/init";
import { type Command, readCommand } from "./psql-command.ts";
import { fromBytes, Source } from "./source.ts";
import { Splitter, type Statement } from "./splitter.ts";

/** The script that an action comes from, and the tool that wrote it. */
export interface Origin {
  readonly script: Script;
  dump?: "database" | "cluster";
}

/** The data of a COPY, and where its first row stands. */
export interface Rows {
  readonly script: Script;
  readonly line: number;
  readonly chunks: AsyncIterable<Buffer>;
}

/** A statement to send. With `executes`, each value of its result is SQL to run in turn. */
export interface Query extends Statement {
  readonly origin: Origin;
  readonly rows?: Rows;
  readonly executes?: boolean;
}

/** A `\connect`. */
export interface Switch {
  readonly origin: Origin;
  readonly line: number;
  readonly database?: string;
  readonly username?: string;
}

/** What a script shares with those that it includes. */
interface Reading {
  readonly variables: Map<string, string>;
  /** The scripts that are being read, outermost first. */
  readonly parents: readonly (string | undefined)[];
  readonly opened: Set<string>;
}

/** All that a script asks of the server, in order, with its includes in their places. Each goes into `opened`. */
export function readScript(script: Script, opened = new Set<string>()): AsyncGenerator<Query | Switch, void> {
  return new Reader(script, { variables: new Map(), parents: [], opened }).read();
}

/** The files that a script reads with `\i`, `\ir`, `\copy` and `cat`. */
export async function includesOf(script: Script): Promise<string[]> {
  const opened = new Set<string>();
  if (await mayInclude(script)) for await (const _ of readScript(script, opened));
  return [...opened];
}

async function mayInclude(script: Script): Promise<boolean> {
  let tail = "";
  for await (const chunk of script.chunks()) {
    const text = tail + chunk.toString("latin1");
    if (/\\(i|ir|include|include_relative|copy)\s|`[ \t]*cat\s/.test(text)) return true;
    tail = text.slice(-20);
  }
  return false;
}

class Reader {
  readonly #origin: Origin;
  readonly #reading: Reading;
  readonly #source: Source;
  readonly #splitter: Splitter;

  constructor(script: Script, reading: Reading) {
    this.#origin = { script };
    this.#reading = reading;
    this.#source = new Source(script);
    this.#splitter = new Splitter(reading.variables);
  }

  async *read(): AsyncGenerator<Query | Switch, void> {
    try {
      lines: for (let line = await this.#nextLine(); line !== undefined; line = await this.#nextLine()) {
        const number = this.#source.line;
        for (let from = 0; from < line.length; ) {
          const { reason, at } = this.#splitter.scan(line, number, from);
          from = at;
          if (reason === "statement") yield* this.#send();
          if (reason !== "command") continue;
          const command = this.#attempt(() => readCommand(line.slice(at), this.#reading.variables));
          if (command.kind === "quit") break lines;
          yield* this.#obey(command);
          from = line.replace(/\n$/, "").length;
        }
      }
      yield* this.#send();
      if (!this.#splitter.isIdle) throw this.#failure("the file ends inside a comment that /* began.");
    } finally {
      await this.#source.close();
    }
  }

  async #nextLine(): Promise<string | undefined> {
    const line = await this.#source.readLine();
    if (line?.includes("\0")) throw this.#failure("this line holds a NUL byte, which no SQL text does.");
    if (line === undefined || !this.#splitter.isIdle) return line;
    // Without its comments, a dump is still known by its way of emptying the search path.
    const header =
      /^-- PostgreSQL database (cluster )?dump|^SELECT pg_catalog\.set_config\('search_path', '', false\)/.exec(line);
    if (header) this.#origin.dump ??= header[1] ? "cluster" : "database";
    // Files that were joined keep their byte-order marks.
    return line.startsWith("\xef\xbb\xbf") ? line.slice(3) : line;
  }

  async *#send(executes = false): AsyncGenerator<Query, void> {
    const statement = this.#splitter.take();
    if (!statement) return;
    const { words, text } = statement;
    if (words[0] === "set" && words.includes("standard_conforming_strings")) {
      this.#splitter.legacyStrings = /\b(off|false)\b/i.test(text);
    }
    const query = { ...statement, origin: this.#origin, executes };
    if (words[0] === "copy" && words.join(" ").includes(" from stdin")) yield* this.#withInlineRows(query);
    else yield query;
  }

  async *#withInlineRows(query: Query): AsyncGenerator<Query, void> {
    const chunks = this.#inlineRows(query);
    yield { ...query, rows: { script: this.#origin.script, line: this.#source.line + 1, chunks } };
    // Rows that nobody took must not be read as SQL.
    for await (const _ of chunks);
  }

  async *#inlineRows(query: Query): AsyncGenerator<Buffer, void> {
    const rows = this.#source.readRows();
    let next = await rows.next();
    for (; !next.done; next = await rows.next()) yield Buffer.from(next.value, "latin1");
    if (next.value || !this.#origin.dump) return;
    throw scriptFailed(this.#origin.script, query.line, "the dump is cut short: it ends inside the rows of this COPY.");
  }

  async *#obey(command: Command): AsyncGenerator<Query | Switch, void> {
    const place = { origin: this.#origin, line: this.#source.line };
    if (command.kind === "send" || command.kind === "execute") yield* this.#send(command.kind === "execute");
    else if (command.kind === "sql") yield { ...place, text: command.text, words: [] };
    else if (command.kind === "load") this.#reading.variables.set(command.variable, await this.#contents(command.file));
    else if (command.kind === "connect") {
      const [database, username] = [command.database, command.username].map((name) => name && fromBytes(name));
      yield { ...place, database, username };
    } else if (command.kind === "include") {
      const script = this.#open(command.file, command.besideScript);
      const parents = [...this.#reading.parents, this.#origin.script.path];
      if (parents.includes(script.path)) throw this.#failure(`${script.name} includes itself.`);
      yield* new Reader(script, { ...this.#reading, parents }).read();
    } else if (command.kind === "copy") {
      const query = { ...place, text: command.text, words: [] };
      if (command.file === undefined) return yield* this.#withInlineRows(query);
      const script = this.#open(command.file, false);
      yield { ...query, rows: { script, line: 1, chunks: script.chunks() } };
    }
  }

  // psql drops the last line feed of a command's output.
  async #contents(file: string): Promise<string> {
    let text = "";
    for await (const chunk of this.#open(file, false).chunks()) text += chunk.toString("latin1");
    return text.replace(/\n$/, "");
  }

  // psql looks in the working directory, and people as often run it in the script's folder.
  #open(file: string, besideScript: boolean): Script {
    const folder = this.#origin.script.path === undefined ? "." : dirname(this.#origin.script.path);
    const places = [...new Set((besideScript ? [folder] : [".", folder]).map((one) => resolve(one, fromBytes(file))))];
    const path = places.find((place) => existsSync(place));
    if (path === undefined) throw this.#failure(`there is no file ${places.join(" or ")}.`);
    this.#reading.opened.add(path);
    return this.#attempt(() => openScript(path));
  }

  #attempt<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw this.#failure((error as Error).message, error);
    }
  }

  #failure(words: string, cause?: unknown): Error {
    return scriptFailed(this.#origin.script, this.#source.line, words, cause);
  }
}
