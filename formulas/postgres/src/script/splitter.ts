import { quoteName, quoteText } from "../quoting.ts";
import { fromBytes } from "./source.ts";

/** One SQL statement, without the comments before it and the semicolon after it. */
export interface Statement {
  readonly text: string;
  /** The line on which it starts. */
  readonly line: number;
  /** Its first words outside brackets, to tell what it does: bare ones in lower case, quoted names as written. */
  readonly words: readonly string[];
}

/** Where a scan stopped, and why. After `"command"`, `at` is the place of the backslash. */
export interface Stop {
  readonly reason: "line" | "statement" | "command";
  readonly at: number;
}

const letter = "A-Za-z_\\x80-\\xff";
const token = new RegExp(
  [
    "--|/\\*|::|[Ee]'",
    `[${letter}][${letter}\\d$]*`,
    `\\$(?:[${letter}][${letter}\\d]*)?\\$`,
    `:(['"]?)([${letter}\\d]+)\\1`,
    "[^ \\t\\r\\n\\f\\v]",
  ].join("|"),
  "g",
);
const word = new RegExp(`^[${letter}]`);
const commentEdge = /\/\*|\*\//g;
const quoteOrEscape = /['\\]/g;
const WORDS_KEPT = 64;

/** Finds the ends of statements as psql does, line by line, and fills in psql's variables. */
export class Splitter {
  /** Whether a backslash escapes in plain strings too: `standard_conforming_strings = off`. */
  legacyStrings = false;
  readonly #variables: ReadonlyMap<string, string>;
  #text = "";
  #line = 0;
  #words: string[] = [];
  #previous = "";
  #brackets = 0;
  #atomicBlocks = 0;
  #comments = 0;
  #closer = "";
  #escapes = false;

  constructor(variables: ReadonlyMap<string, string> = new Map()) {
    this.#variables = variables;
  }

  /** Whether it stands between two statements, and in no comment. */
  get isIdle(): boolean {
    return this.#line === 0 && this.#comments === 0;
  }

  /** Reads `line` from `from` up to the end of a statement, a backslash command, or its own end. */
  scan(line: string, lineNumber: number, from = 0): Stop {
    let at = from;
    let copied = from;
    const stop = (reason: Stop["reason"], upTo: number, next = upTo): Stop => {
      if (this.#line > 0) this.#text += line.slice(copied, upTo);
      return { reason, at: next };
    };
    while (at < line.length) {
      if (this.#comments > 0 || this.#closer !== "") {
        at = this.#comments > 0 ? this.#passComment(line, at) : this.#passQuote(line, at);
        continue;
      }
      token.lastIndex = at;
      const match = token.exec(line);
      if (!match) break;
      const [found, quote, name] = match;
      at = match.index + found.length;
      const isTop = this.#brackets === 0 && this.#atomicBlocks === 0;
      if (found === "\\") return stop("command", match.index);
      if (found === ";" && isTop) return stop("statement", match.index, at);
      if (found === "--") {
        // Drizzle splits its files here, with or without a semicolon.
        if (line.startsWith("> statement-breakpoint", at)) return stop("statement", match.index, line.length);
        break;
      }
      if (found === "/*") {
        this.#comments = 1;
        continue;
      }
      if (this.#line === 0) {
        this.#line = lineNumber;
        copied = match.index;
      }
      const value = name === undefined ? undefined : this.#variables.get(name);
      if (value === undefined && name !== undefined) at = match.index + 1;
      else if (value !== undefined) {
        this.#text += line.slice(copied, match.index) + quoted(value, quote);
        copied = at;
      } else this.#note(found, line, match.index);
    }
    return stop("line", line.length);
  }

  /** The statement read so far, if there is one. The next scan begins a new one. */
  take(): Statement | undefined {
    const statement = this.#line === 0 ? undefined : { text: this.#text, line: this.#line, words: this.#words };
    this.#text = "";
    this.#words = [];
    this.#previous = "";
    this.#line = this.#brackets = this.#atomicBlocks = 0;
    return statement;
  }

  #note(found: string, line: string, index: number): void {
    if (found === "(") this.#brackets++;
    else if (found === ")") this.#brackets = Math.max(0, this.#brackets - 1);
    else if (found.endsWith("'")) {
      this.#closer = "'";
      this.#escapes = found !== "'" || this.legacyStrings;
    } else if (found === '"' || (found[0] === "$" && found.length > 1)) {
      this.#closer = found;
      this.#escapes = false;
      // A doubled quote reads as two quoted names in a row, of which the first is kept whole.
      if (found === '"' && line[index - 1] !== '"') this.#keep(/^(?:"[^"]*")+/.exec(line.slice(index))?.[0] ?? '"');
    } else if (this.#brackets === 0 && word.test(found)) {
      const lower = found.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
      this.#followAtomicBlocks(lower);
      this.#keep(lower);
      this.#previous = lower;
      return;
    }
    this.#previous = found;
  }

  #keep(text: string): void {
    if (this.#brackets === 0 && this.#words.length < WORDS_KEPT) this.#words.push(text);
  }

  // The body of `CREATE FUNCTION … BEGIN ATOMIC` holds bare semicolons, up to its own END.
  #followAtomicBlocks(lower: string): void {
    if (lower === "atomic" && this.#previous === "begin" && this.#words[0] === "create") this.#atomicBlocks++;
    if (this.#atomicBlocks === 0 || this.#previous === "." || this.#previous === "as") return;
    if (lower === "case") this.#atomicBlocks++;
    if (lower === "end") this.#atomicBlocks--;
  }

  #passComment(line: string, from: number): number {
    commentEdge.lastIndex = from;
    const edge = commentEdge.exec(line);
    if (!edge) return line.length;
    this.#comments += edge[0] === "/*" ? 1 : -1;
    return edge.index + 2;
  }

  #passQuote(line: string, from: number): number {
    quoteOrEscape.lastIndex = from;
    const at = this.#escapes ? (quoteOrEscape.exec(line)?.index ?? -1) : line.indexOf(this.#closer, from);
    if (at < 0) return line.length;
    if (this.#escapes && (line[at] === "\\" || line[at + 1] === "'")) return at + 2;
    const end = at + this.#closer.length;
    this.#closer = "";
    return end;
  }
}

/** The name that a word of a statement stands for. */
export function nameOf(text = ""): string {
  return fromBytes(text.startsWith('"') ? text.slice(1, -1).replaceAll('""', '"') : text);
}

/** A variable's value as `:name`, `:'name'` or `:"name"` gives it. */
export function quoted(value: string, quote: string | undefined): string {
  if (quote === "'") return quoteText(value);
  return quote === '"' ? quoteName(value) : value;
}
