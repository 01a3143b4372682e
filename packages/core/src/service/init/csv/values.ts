import { type Customs, meaningsOf, nullWord } from "./customs.ts";
import { fitDate } from "./dates.ts";
import type { Header } from "./header.ts";
import { asInteger, type Meanings } from "./numbers.ts";
import type { Field } from "./records.ts";
import type { Column, CsvOptions } from "./types.ts";

/** A value for the server: text, NULL, or `undefined` for the column's default. */
export type Value = string | null | undefined;

/** What `fieldValue` gives for a field that cannot be read until the file's customs are known. */
export const NEEDS_CUSTOMS: unique symbol = Symbol("needs customs");

/** What is known of the file that a field is in. */
export interface Context {
  readonly options: CsvOptions;
  readonly header: Header;
  customs?: Customs;
  /** Tells the user of a reading that they may not expect. */
  remark(words: string): void;
}

/** The value of the field at `place` in its row. Throws words that follow the field's text in a message. */
export function fieldValue(
  field: Field,
  place: number,
  column: Column,
  context: Context,
): Value | typeof NEEDS_CUSTOMS {
  if (column.kind === "text") return textValue(field, column, context);
  const text = field.text.trim();
  const isNull = text === "" || text === context.options.null || text === "\\N";
  // `null` is also a value of JSON.
  if (isNull || (column.kind === "other" ? text === "NULL" && !field.isQuoted : nullWord.test(text)))
    return missing(column);
  if (column.kind === "boolean") return booleanValue(text);
  if (column.kind === "integer" && /^\d+$/.test(text)) return text;
  const meanings = meaningsOf(text, column);
  if (!meanings) return text;
  const isNumber = "." in meanings;
  const value = choose(meanings, isNumber, place, column, context);
  if (value === NEEDS_CUSTOMS) return value;
  if (!isNumber) return fitDate(value, column.kind);
  return column.kind === "integer" ? asInteger(value) : value;
}

function missing(column: Column): Value {
  return column.isNullable || !column.hasDefault ? null : undefined;
}

function textValue({ text, isQuoted }: Field, column: Column, context: Context): Value | typeof NEEDS_CUSTOMS {
  const { options, header, customs } = context;
  if (options.null !== undefined) return !isQuoted && text === options.null ? missing(column) : text;
  if (isQuoted) {
    if (text !== "" || !column.isNullable || !header.isQuoted) return text;
    if (!customs) return NEEDS_CUSTOMS;
    if (!customs.quotesAll) return text;
    context.remark('every field has quotes, so "" is read as NULL. For empty text: { path, csv: { null: "" } }');
    return null;
  }
  const bare = text.replace(/^[ \t]+|[ \t]+$/g, "");
  if (bare !== text) context.remark("spaces around a field are dropped. To keep them, put the field in quotes.");
  if (bare === "") return column.isNullable || column.hasDefault ? missing(column) : "";
  if (bare === "\\N") return missing(column);
  if (!nullWord.test(bare) || !column.isNullable) return bare;
  if (!customs) return NEEDS_CUSTOMS;
  if (customs.writesNull) return null;
  throw new Error(
    `could be text or NULL. Put text in quotes, or say that it is NULL: { path, csv: { null: "${bare}" } }.`,
  );
}

function booleanValue(text: string): string {
  if (/^(true|t|yes|y|on)$/i.test(text)) return "1";
  if (/^(false|f|no|n|off)$/i.test(text)) return "0";
  // MySQL's booleans are small integers.
  if (/^-?\d+(\.0+)?$/.test(text)) return asInteger(text);
  throw new Error("is not true or false.");
}

function choose(
  meanings: Meanings<string>,
  isNumber: boolean,
  place: number,
  column: Column,
  { options, header, customs }: Context,
): string | typeof NEEDS_CUSTOMS {
  const named = isNumber ? options.decimal : options.dates;
  const [first, second] = Object.entries(meanings).filter(([way, value]) => value && (!named || way === named));
  if (!first?.[1]) {
    throw new Error(isNumber ? "is not a number." : "is not a date. Write it as 2024-01-31, or 2024-01-31 18:30:00.");
  }
  if (!second || first[1] === second[1]) return first[1];
  if (!customs) return NEEDS_CUSTOMS;
  // Its own column counts first, and then the whole file.
  const seen = [[customs.ways[place]], customs.ways]
    .map((sets) => Object.keys(meanings).filter((way) => sets.some((set) => set?.has(way))))
    .find((ways) => ways.length > 0);
  if (seen?.length === 1) return meanings[seen[0] as string] as string;
  // With commas between its fields, a file is from a country whose decimal mark is the point, as in SQL.
  const isPlausible = first[1].includes(".") !== (column.kind === "integer");
  if (!seen && isNumber && header.separator === "," && isPlausible) return first[1];
  const option = isNumber ? `decimal: "." } } or ","` : `dates: "day-first" } } or "month-first"`;
  throw new Error(`could be ${first[1]} or ${second[1]}. Say which: { path, csv: { ${option}.`);
}
