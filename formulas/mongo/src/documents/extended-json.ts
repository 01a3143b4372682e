// The driver's parser of Extended JSON changes some values without a word. This keeps them, or refuses them.

const STRING = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"`;
const token = new RegExp(
  String.raw`"\$(date|numberInt|numberLong|numberDouble)"\s*:\s*(${STRING})|${STRING}|(-?(?:0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?)`,
  "g",
);

const isInteger = (text: string, bits: number): boolean =>
  /^[+-]?\d+$/.test(text) && BigInt.asIntN(bits, BigInt(text)) === BigInt(text);

function isDate(text: string): boolean {
  const day = /^(\d{4}-\d\d-\d\d)([T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:?\d\d))?$/.exec(text)?.[1];
  // JavaScript takes the 30th of February for a day in March.
  return day !== undefined && !Number.isNaN(Date.parse(text)) && new Date(day).toJSON()?.startsWith(day);
}

const wrappers: Record<string, readonly [valid: (text: string) => boolean, expected: string]> = {
  date: [isDate, 'a date with its time zone, like "2024-01-31T12:00:00Z"'],
  numberInt: [(text) => isInteger(text, 32), "a whole number of 32 bits"],
  numberLong: [(text) => isInteger(text, 64), "a whole number of 64 bits"],
  numberDouble: [(text) => text === "NaN" || (text.trim() !== "" && !Number.isNaN(Number(text))), "a number"],
};

/** The same JSON with `1.0` marked as a double and long integers as such. Throws for a bad `$date` or `$number…`. */
export function withExactValues(json: string): string {
  return json.replace(
    token,
    (whole, wrapper?: string, value = "", number?: string, fraction?: string, power?: string) => {
      const check = wrapper === undefined ? undefined : wrappers[wrapper];
      if (check && !check[0](value.slice(1, -1))) throw new Error(`$${wrapper} must be ${check[1]}, but is ${value}.`);
      if (number === undefined || (!fraction && !power && number.length < 16)) return whole;
      return `{"${!fraction && !power && isInteger(number, 64) ? "$numberLong" : "$numberDouble"}":"${number}"}`;
    },
  );
}
