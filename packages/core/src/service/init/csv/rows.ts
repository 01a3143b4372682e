import { debug } from "../../../base/debug.ts";
import { reasonOf } from "../../../base/errors/wrapping.ts";
import { scriptFailed } from "../failure.ts";
import { warn } from "../warn.ts";
import { customsOf } from "./customs.ts";
import { encodingOf, textOf } from "./encoding.ts";
import { columnsOf, findHeader, type Header } from "./header.ts";
import { type Field, type Fields, recordsOf } from "./records.ts";
import type { Column, Seed, Table } from "./types.ts";
import { type Context, fieldValue, NEEDS_CUSTOMS, type Value } from "./values.ts";

const START_SIZE = 64 * 1024;
const BATCH_SIZE = 256 * 1024;
const LONGEST_QUOTED = 60;

/** Rows that follow each other and have values for the same columns. */
export interface Batch {
  readonly columns: readonly Column[];
  readonly rows: { readonly line: number; readonly values: readonly (string | null)[] }[];
}

/** A file's rows as values for a table, streamed. */
export async function* batchesOf(seed: Seed, table: Table, all: readonly Column[]): AsyncIterable<Batch> {
  const { script } = seed;
  const encoding = await encodingOf(seed);
  const header = findHeader(script, await startOf(textOf(script, encoding)), table, all);
  const columns = columnsOf(script, header, table, all);
  const records = (): AsyncIterable<Fields[]> => recordsOf(script, textOf(script, encoding), header);
  debug(
    `init: ${script.name} has its header on line ${header.line}, and ${JSON.stringify(header.separator)} between fields`,
  );

  let line = header.line;
  const remarks = new Set<string>();
  const context: Context = {
    options: seed.csv,
    header,
    remark(words) {
      if (!remarks.has(words)) warn(`${script.name}, line ${line}: ${words}`);
      remarks.add(words);
    },
  };
  const read = (field: Field, place: number): Value | typeof NEEDS_CUSTOMS => {
    const column = columns[place];
    try {
      return column && fieldValue(field, place, column, context);
    } catch (error) {
      const text = JSON.stringify(field.text.slice(0, LONGEST_QUOTED));
      throw scriptFailed(script, line, `${text} in the column ${column?.name} ${reasonOf(error)}`);
    }
  };

  let batch: Batch | undefined;
  let size = 0;
  for await (const some of records()) {
    for (const record of some) {
      line = record.line;
      const problem = misfit(record.fields, header);
      if (problem) throw scriptFailed(script, line, problem);
      let values = record.fields.map(read);
      if (values.includes(NEEDS_CUSTOMS)) {
        // Most files have no doubtful field, and are spared this second reading.
        context.customs = await customsOf(records(), columns);
        values = record.fields.map(read);
      }
      const given = columns.filter((_, place) => values[place] !== undefined) as Column[];
      const fits = batch?.columns.length === given.length && batch.columns.every((one, at) => one === given[at]);
      if (!batch || !fits || size > BATCH_SIZE) {
        if (batch) yield batch;
        batch = { columns: given, rows: [] };
        size = 0;
      }
      batch.rows.push({ line, values: values.filter((value) => value !== undefined) as (string | null)[] });
      for (const { text } of record.fields) size += text.length + 1;
    }
  }
  if (batch) yield batch;
}

async function startOf(text: AsyncIterable<string>): Promise<string> {
  let start = "";
  for await (const piece of text) {
    start += piece;
    if (start.length > START_SIZE) break;
  }
  return start;
}

/** What is wrong with a row's fields, if they do not stand below the header's names. */
function misfit(fields: readonly Field[], { names, separator }: Header): string | undefined {
  const width = names.findLastIndex((name) => name !== "") + 1;
  // An unnamed first column is the row number that pandas and R write.
  const stray = fields.findIndex(({ text }, place) => place > 0 && !names[place] && text.trim() !== "");
  if (stray >= 0 && stray < width) return `field ${stray + 1} has no name in the header.`;
  // One field too many may be a comma that has pushed the others along, even if the last is empty.
  if (stray < 0 && fields.length >= width && fields.length <= names.length) return undefined;
  const remedy =
    fields.length < width
      ? "Give each row all its separators, and remove notes below the rows."
      : `Put a field that holds ${JSON.stringify(separator)} in quotes.`;
  return `this row has ${fields.length} ${fields.length === 1 ? "field" : "fields"}, and the header has ${width}. ${remedy}`;
}
