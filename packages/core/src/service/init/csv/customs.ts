// What a file's other fields show of the way it writes numbers, dates and NULL.
import { readDate } from "./dates.ts";
import { type Meanings, readNumber } from "./numbers.ts";
import type { Fields } from "./records.ts";
import type { Column } from "./types.ts";

/** The ways of writing that some field of a file can only be read by. */
export interface Customs {
  /** For each field's place: decimal marks, or orders of a date. */
  readonly ways: readonly ReadonlySet<string>[];
  /** Whether the word NULL stands in a column that cannot hold text. */
  readonly writesNull: boolean;
  /** Whether there is no field without quotes, not even an empty one. */
  readonly quotesAll: boolean;
}

/** The word that many tools write for NULL. `Null` is left to the people of that name. */
export const nullWord = /^(NULL|null)$/;

/** What a field may mean in a column of numbers or dates. */
export function meaningsOf(text: string, { kind }: Column): Meanings<string> | undefined {
  if (kind === "integer" || kind === "number") return readNumber(text);
  return kind === "date" || kind === "timestamp" || kind === "instant" ? readDate(text) : undefined;
}

/** Reads a whole file for its customs. */
export async function customsOf(
  records: AsyncIterable<Fields[]>,
  columns: readonly (Column | undefined)[],
): Promise<Customs> {
  const ways = columns.map(() => new Set<string>());
  let writesNull = false;
  let quotesAll = true;
  for await (const some of records) {
    for (const { fields } of some) {
      for (const [index, { text, isQuoted }] of fields.entries()) {
        const column = columns[index];
        if (!column) continue;
        quotesAll &&= isQuoted;
        if (column.kind === "text" || /^\d*$|^\d{4}-/.test(text)) continue;
        writesNull ||= !isQuoted && nullWord.test(text.trim());
        const [only, other] = Object.entries(meaningsOf(text.trim(), column) ?? {}).filter(([, value]) => value);
        if (only && !other) ways[index]?.add(only[0]);
      }
    }
  }
  return { ways, writesNull, quotesAll };
}
