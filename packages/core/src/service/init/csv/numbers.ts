/** What a text may mean, for each way of writing that it fits. */
export type Meanings<Way extends string> = Partial<Record<Way, string>>;

const withPoint = /^([+-]?)(\d*|[1-9]\d{0,2}(?:,\d{3})+|\d{1,3}(?:[\s'’]\d{3})+)(?:\.(\d*))?(e[+-]?\d+)?$/i;
const withComma = /^([+-]?)(\d*|[1-9]\d{0,2}(?:\.\d{3})+|\d{1,3}(?:[\s'’]\d{3})+)(?:,(\d*))?(e[+-]?\d+)?$/i;
/** Spreadsheets show a number of more digits with an exponent, and save what they show. */
const DIGITS_SHOWN = 11;

/** A number as SQL writes it, under each decimal mark that it could have. */
export function readNumber(text: string): Meanings<"." | ","> {
  if (/^[+-]?(nan|inf|infinity)$/i.test(text)) return { ".": text, ",": text };
  const read = (pattern: RegExp): string | undefined => {
    const [, sign, whole = "", fraction = "", exponent = ""] = pattern.exec(text.replace("−", "-")) ?? [];
    if (whole + fraction === "") return undefined;
    return `${sign === "-" ? "-" : ""}${whole.replace(/\D/g, "") || "0"}${fraction && `.${fraction}`}${exponent}`;
  };
  return { ".": read(withPoint), ",": read(withComma) };
}

/** A number such as `12.0` or `1.2e1` as digits alone. Throws if it is not whole, or may have lost digits. */
export function asInteger(number: string): string {
  const [, sign, whole, fraction = "", exponent = "0"] =
    /^(-?)(\d+)(?:\.(\d+))?(?:e([+-]?\d{1,3}))?$/i.exec(number) ?? [];
  const digits = (whole ?? "") + fraction;
  const length = Math.max(0, (whole?.length ?? 0) + Number(exponent));
  if (whole === undefined || /[1-9]/.test(digits.slice(length))) throw new Error("is not a whole number.");
  if (length > digits.length && length > DIGITS_SHOWN) {
    throw new Error("may have lost digits in a spreadsheet. Write it in full.");
  }
  return sign + (digits.padEnd(length, "0").slice(0, length) || "0");
}
