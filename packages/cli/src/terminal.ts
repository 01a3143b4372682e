import { stripVTControlCharacters, styleText } from "node:util";

type Style = "bold" | "dim" | "red" | "green" | "yellow";

/** Colours text for a stream, if that is a terminal which wants colour. */
export function paint(style: Style, text: string, stream: NodeJS.WriteStream = process.stdout): string {
  return stream.isTTY && stream.hasColors() ? styleText(style, text, { validateStream: false }) : text;
}

/** Writes a result to standard output. Everything else goes to standard error. */
export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

/** Writes a result as JSON. */
export function printJson(value: unknown): void {
  print(JSON.stringify(value, undefined, 2));
}

/** Rows with their columns aligned. */
export function table(rows: readonly (readonly string[])[]): string {
  const widthOf = (cell = ""): number => stripVTControlCharacters(cell).length;
  const gap = (cell: string, column: number): number =>
    Math.max(...rows.map((row) => widthOf(row[column]))) - widthOf(cell) + 2;
  return rows
    .map((row) =>
      row
        .map((cell, column) => cell + " ".repeat(gap(cell, column)))
        .join("")
        .trimEnd(),
    )
    .join("\n");
}

/** Says how the work goes, on a terminal only. Whole lines, as a pull draws its own progress in between. */
export function progress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`${paint("dim", `formulas: ${text}`, process.stderr)}\n`);
}
