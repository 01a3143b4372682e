/** One statement, without its delimiter. */
export interface Statement {
  readonly sql: string;
  /** The line on which it begins. */
  readonly line: number;
  /** The white space and comments since the last delimiter. */
  readonly lead: string;
  /** Whether a semicolon has ended it, which may also be one in the body of a routine. */
  readonly atSemicolon: boolean;
}

/** A `source` command. */
export interface Include {
  readonly source: string;
  readonly line: number;
}

/** A fault that the splitter finds itself. */
export class ScriptError extends Error {
  readonly line: number;

  constructor(line: number, problem: string) {
    super(problem);
    this.line = line;
  }
}

// `\s` would also match the byte 0xA0, which is part of many UTF-8 characters.
const blank = /[ \t\n\r\f\v]*/y;
const restOfLine = /[^\n]*/y;
const command = /(?:(delimiter|source|use)(?![^ \t\n])|\\([d.u]))[ \t]*([^\n]*)/iy;
/** Drizzle and goose end a statement with these, with or without a delimiter. */
const boundary = /--> statement-breakpoint|--[ \t]*\+(?:goose|migrate)[ \t]+StatementEnd/iy;
/** Versioned comments and hints are code, except for the line with which mariadb-dump addresses its own client. */
const blockComment = /\/\*(?!M?!(?!999999)|\+)/y;
const closers: Readonly<Record<string, RegExp>> = { "'": /['\\]/g, '"': /["\\]/g, "`": /`/g, "/*": /\*\//g };

/** Cuts a script into statements as the `mysql` client does. Its text has one character for each byte. */
export class Splitter {
  /** Whether a backslash escapes in strings. The runner changes it between statements, as the SQL mode changes. */
  backslashEscapes = true;
  #delimiter = ";";
  #notable = notableWith(";");
  /** The quote or comment that is open, and where it began. */
  #open: { mark: string; line: number } | undefined;
  /** The line of the statement that has begun, if one has. */
  #begun: number | undefined;
  #lead = "";
  #held = "";
  #line = 1;

  /** Takes the next whole lines of the script. */
  *feed(text: string): Generator<Statement | Include> {
    let at = 0;
    let from = 0;
    let nextBreak = text.indexOf("\n");
    const line = (): number => {
      for (; nextBreak >= 0 && nextBreak < at; nextBreak = text.indexOf("\n", nextBreak + 1)) this.#line++;
      return this.#line;
    };
    const match = (pattern: RegExp): RegExpExecArray | null => {
      pattern.lastIndex = at;
      return pattern.exec(text);
    };
    const skip = (pattern: RegExp): void => {
      at += match(pattern)?.[0].length ?? 0;
    };
    const take = (): string => {
      const taken = this.#held + text.slice(from, at);
      this.#held = "";
      from = at;
      return taken;
    };

    while (at < text.length) {
      if (this.#open) {
        const found = match(closers[this.#open.mark] as RegExp);
        at = found ? found.index + found[0].length : text.length;
        if (found?.[0] === "\\") at += Number(this.backslashEscapes);
        else if (found) this.#open = undefined;
      } else if (this.#begun === undefined) {
        skip(blank);
        if (at === text.length) break;
        const order = this.#command(match(command), line());
        if (order) {
          skip(restOfLine);
          take();
          yield* order;
        } else if (text.startsWith("--", at) || text[at] === "#") skip(restOfLine);
        else if (text.startsWith(this.#delimiter, at)) at += this.#delimiter.length;
        else if (match(blockComment)) {
          this.#open = { mark: "/*", line: line() };
          at += 2;
        } else {
          this.#lead = take();
          this.#begun = line();
        }
      } else {
        const found = match(this.#notable);
        at = found?.index ?? text.length;
        if (!found) break;
        const [mark, ending] = found;
        if (ending !== undefined || match(boundary)) {
          const statement = { sql: take(), line: this.#begun, lead: this.#lead, atSemicolon: ending === ";" };
          at += ending?.length ?? 0;
          from = at;
          this.#begun = undefined;
          yield statement;
        } else if (mark === "#" || mark === "--") skip(restOfLine);
        else {
          if (mark !== "/*" || match(blockComment)) this.#open = { mark, line: line() };
          at += mark.length;
        }
      }
    }
    at = text.length;
    line();
    this.#held = take();
  }

  /** Gives the last statement, if it has no delimiter. */
  *end(): Generator<Statement> {
    if (this.#open) {
      const what = this.#open.mark === "/*" ? "comment" : `quote (${this.#open.mark})`;
      throw new ScriptError(this.#open.line, `the ${what} that opens on this line is never closed.`);
    }
    if (this.#begun !== undefined) yield { sql: this.#held, line: this.#begun, lead: this.#lead, atSemicolon: false };
  }

  /** What a command of the client gives, or `undefined` if the line is none. */
  #command(found: RegExpExecArray | null, line: number): (Statement | Include)[] | undefined {
    if (!found) return undefined;
    const kind = (found[1] ?? found[2] ?? "").charAt(0).toLowerCase();
    const rest = found[3] ?? "";
    const [, , quoted, word] = /^(?:(["'`])(.+?)\1|([^ \t\r]+))/.exec(rest) ?? [];
    if (kind === "d") {
      const delimiter = quoted ?? word;
      if (!delimiter) throw new ScriptError(line, "DELIMITER must be followed by the new delimiter.");
      this.#delimiter = delimiter;
      this.#notable = notableWith(delimiter);
      return [];
    }
    const [argument = "", ...after] = rest.split(this.#delimiter);
    if (kind !== "u") return [{ source: quoted ?? argument.replace(/[ \t\r]+$/, ""), line }];
    // With its delimiter, or with the name on the next line, USE is a statement like any other.
    if (found[1] && (after.length > 0 || argument === "")) return undefined;
    return [{ sql: `USE ${argument}`, line, lead: "", atSemicolon: false }];
  }
}

function notableWith(delimiter: string): RegExp {
  const literal = delimiter.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  return new RegExp(`(${literal}|\\\\[gG])|['"\`#]|/\\*|--(?=[ \\t\\n\\r\\f\\v]|$|> statement-breakpoint)`, "g");
}
