// The readers of CSV files, without a server. tools/testing/csv-seeds.ts has the cases that run on each server.
import fc from "fast-check";
import { expect, test } from "vitest";
import { withWarnings } from "../../../tools/testing/warnings.ts";
import { fitDate, readDate } from "../src/service/init/csv/dates.ts";
import { asInteger, readNumber } from "../src/service/init/csv/numbers.ts";
import { batchesOf } from "../src/service/init/csv/rows.ts";
import { toScript } from "../src/service/init/script.ts";

const runs = { seed: 1, numRuns: 150 };

test("a number is read back as any country writes it", () => {
  const locales = fc.constantFrom(["en-US", "."], ["de-DE", ","], ["fr-FR", ","], ["de-CH", "."], ["sv-SE", ","]);
  const property = fc.property(
    fc.integer(),
    fc.integer({ min: 0, max: 3 }),
    locales,
    (whole, places, [locale, mark]) => {
      const number = whole / 10 ** places;
      expect(Number(readNumber(number.toLocaleString(locale))[mark])).toBe(number);
      expect(asInteger(whole.toExponential())).toBe(String(whole));
    },
  );
  fc.assert(property, runs);
});

test("a date is read back as any country writes it", () => {
  const styles = fc.constantFrom(
    ["en-US", "month-first", {}],
    ["en-GB", "day-first", {}],
    ["de-DE", "day-first", {}],
    ["ja-JP", "day-first", {}],
    ["en-US", "day-first", { dateStyle: "medium", timeStyle: "medium" }],
  );
  const property = fc.property(fc.nat(), styles, (seconds, [locale, order, style]) => {
    const date = new Date(seconds * 1000);
    const text = date.toLocaleString(locale, { timeZone: "UTC", ...style });
    const wanted = date.toISOString().slice(0, 19).replace("T", " ");
    expect(readDate(text)[order], text).toBe(wanted);
    expect(fitDate(readDate(date.toISOString())[order], "timestamp")).toBe(`${wanted}.000`);
  });
  fc.assert(property, runs);
});

test("rows and their lines are the same however a file is saved and cut into chunks", async () => {
  const columns = ["a", "b"].map((name) => ({ name, kind: "text", isNullable: true }));
  const value = fc.option(
    fc.string({ unit: fc.constantFrom(...'x é😀,;"\n\t\\'), minLength: 1 }).map((text) => `<${text}`),
  );
  const property = fc.asyncProperty(
    fc.array(fc.tuple(fc.constant("k"), value), { maxLength: 60 }),
    fc.constantFrom(",", ";", "\t", "|", ", "),
    fc.constantFrom("\n", "\r\n", "\r"),
    fc.integer({ min: 1, max: 300 }),
    async (rows, separator, ending, size) => {
      const field = (text) => (text === null ? "" : `"${text.replaceAll('"', '""')}"`);
      const lines = ["Title", `A${separator}B`, ...rows.map((row) => row.map(field).join(separator))];
      const bytes = Buffer.from(lines.join("\n").replaceAll("\n", ending));
      async function* stored() {
        for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
      }
      const read = [];
      const { said } = await withWarnings(async () => {
        const seed = { script: toScript({ name: "t.csv" }, stored), csv: {} };
        for await (const batch of batchesOf(seed, { name: "t" }, columns)) read.push(...batch.rows);
      });
      const lineOf = (index) =>
        lines
          .slice(0, index + 2)
          .join("\n")
          .split("\n").length + 1;
      expect({ read, said }).toEqual({
        read: rows.map((values, index) => ({ line: lineOf(index), values })),
        said: "",
      });
    },
  );
  await fc.assert(property, runs);
});
