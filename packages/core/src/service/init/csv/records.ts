import { CsvError, Parser } from "csv-parse";
import { scriptFailed } from "../failure.ts";
import type { Script } from "../types.ts";
import type { Header } from "./header.ts";

/** One field of a row. */
export interface Field {
  readonly text: string;
  readonly isQuoted: boolean;
}

/** A row that is not empty, and the line on which it starts. */
export interface Fields {
  readonly line: number;
  readonly fields: readonly Field[];
}

const quoting =
  'Put a field that holds a quote in quotes, with nothing around them, and double the one inside: "5"" disk".';

interface Parsed {
  readonly record: readonly string[];
  readonly raw: string;
}

// The parser can say which fields had quotes, but then takes six times as long. The row's own text shows it too.
function fieldsOf({ record, raw }: Parsed, { separator, endsInCr }: Header): Field[] {
  let at = 0;
  return record.map((text) => {
    while (raw[at] !== separator && /\s/.test(raw[at] ?? "")) at++;
    const isQuoted = raw[at] === '"';
    at = raw.indexOf(separator, isQuoted ? at + text.length + text.split('"').length + 1 : at) + 1;
    // In a file of line feeds, a carriage return is data.
    return { text: isQuoted && endsInCr ? text.replace(/\r\n?/g, "\n") : text, isQuoted };
  });
}

/** The rows below a header, some at a time. */
export async function* recordsOf(script: Script, text: AsyncIterable<string>, header: Header): AsyncIterable<Fields[]> {
  let line = header.line + 1;
  const ready: Fields[] = [];
  const parser = new Parser({
    delimiter: header.separator,
    record_delimiter: ["\r\n", "\n", "\r"],
    relax_column_count: true,
    trim: header.isPadded,
    raw: true,
    on_record(parsed) {
      const fields = fieldsOf(parsed as unknown as Parsed, header);
      const isLoneText = fields.length === 1 && fields[0]?.isQuoted && header.names.length === 1;
      if (isLoneText || fields.some((field) => field.text.trim() !== "")) ready.push({ line, fields });
      for (const field of fields) if (field.isQuoted) line += field.text.match(/\n/g)?.length ?? 0;
      line++;
      return null;
    },
  });
  // Each failure also reaches the callback below.
  parser.on("error", () => {});
  const feed = async (piece?: string): Promise<Fields[]> => {
    const error = await new Promise((resolve) =>
      piece === undefined ? parser.end(resolve as () => void) : parser.write(piece, resolve),
    );
    if (!error) return ready.splice(0);
    const isOpen = error instanceof CsvError && error.code === "CSV_QUOTE_NOT_CLOSED";
    const words = isOpen ? "a quote that opens in this row is never closed." : "this row has a stray quote.";
    throw scriptFailed(script, line, `${words} ${quoting}`, error);
  };
  let above = header.end;
  for await (const piece of text) {
    if (above < piece.length) yield feed(piece.slice(above));
    above = Math.max(0, above - piece.length);
  }
  yield feed();
}
