import type { Script } from "@formulas/core/init";

/**
 * Reads a script by lines. Each character stands for one byte, so that text in any encoding reaches the server as it
 * is, and `SET client_encoding` means what it does in psql.
 */
export class Source {
  /** The number of the last line read. */
  line = 0;
  readonly #blocks: AsyncGenerator<string, void>;
  #block = "";
  #at = 0;

  constructor(script: Script) {
    this.#blocks = script.path === undefined ? wholeLines(script.chunks()) : asUnixLines(wholeLines(script.chunks()));
  }

  /** The next line with its line feed, or nothing at the end. */
  async readLine(): Promise<string | undefined> {
    if (this.#at === this.#block.length && !(await this.#refill())) return undefined;
    const start = this.#at;
    this.#at = this.#block.indexOf("\n", start) + 1 || this.#block.length;
    this.line++;
    return this.#block.slice(start, this.#at);
  }

  /** The rows of a COPY block, in large pieces. Returns whether the line `\.` ended them. */
  async *readRows(): AsyncGenerator<string, boolean> {
    while (this.#at < this.#block.length || (await this.#refill())) {
      const rest = this.#block.slice(this.#at);
      const end = endOfRows(rest);
      const rows = end < 0 ? rest : rest.slice(0, end);
      this.#at += rows.length;
      this.line += countLines(rows);
      if (rows !== "") yield rows;
      if (end >= 0) return (await this.readLine()) !== undefined;
    }
    return false;
  }

  /** Releases the file. */
  async close(): Promise<void> {
    await this.#blocks.return();
  }

  async #refill(): Promise<boolean> {
    this.#block = (await this.#blocks.next()).value ?? "";
    this.#at = 0;
    return this.#block !== "";
  }
}

/** How many line feeds `text` holds. */
export function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** Text as one character for each of its UTF-8 bytes. */
export function toBytes(text: string): string {
  return Buffer.from(text).toString("latin1");
}

/** The reverse of `toBytes`. */
export function fromBytes(bytes: string): string {
  return Buffer.from(bytes, "latin1").toString();
}

function endOfRows(text: string): number {
  for (let at = text.indexOf("\\."); at >= 0; at = text.indexOf("\\.", at + 2)) {
    if ((at === 0 || text[at - 1] === "\n") && /^\\\.\r?(\n|$)/.test(text.slice(at, at + 4))) return at;
  }
  return -1;
}

async function* wholeLines(chunks: AsyncIterable<Buffer>): AsyncGenerator<string, void> {
  let held = "";
  for await (const chunk of chunks) {
    const end = chunk.lastIndexOf(0x0a) + 1;
    if (end > 0) yield held + chunk.toString("latin1", 0, end);
    held = (end > 0 ? "" : held) + chunk.toString("latin1", end);
  }
  if (held !== "") yield held;
}

// The first line tells how the file was saved. In a file of line feeds, a carriage return is data.
async function* asUnixLines(blocks: AsyncIterable<string>): AsyncGenerator<string, void> {
  let ending: string | undefined;
  for await (const block of blocks) {
    ending ??= /\r?\n/.exec(block)?.[0] ?? "\r";
    yield ending === "\n" ? block : block.replaceAll(ending, "\n");
  }
}
