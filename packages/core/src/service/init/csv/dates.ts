import type { Meanings } from "./numbers.ts";
import type { Column } from "./types.ts";

const months = "january february march april may june july august september october november december".split(" ");
const clock =
  /(?:T|,?\s+)(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?\s*([ap]m)?\s*(Z|UTC|GMT|[+-]\d\d(?::?\d\d)?(?::\d\d)?)?$/i;

/** A date, with its time if it has one, as ISO 8601 writes it, under each order that it could have. */
export function readDate(text: string): Meanings<"day-first" | "month-first"> {
  const time = clock.exec(text);
  const day = text.slice(0, time?.index);
  const iso = (year = "", month = "", date = ""): string | undefined => {
    if (!(Number(month) >= 1 && Number(month) <= 12 && Number(date) >= 1 && Number(date) <= 31)) return undefined;
    return `${year}-${month.padStart(2, "0")}-${date.padStart(2, "0")}${time ? ` ${timeOf(time)}` : ""}`;
  };
  const [, a, b, year] = /^(\d\d?)[/.-] ?(\d\d?)[/.-] ?(\d{4})$/.exec(day) ?? [];
  if (year) return { "day-first": iso(year, b, a), "month-first": iso(year, a, b) };

  const numeric = /^(\d{4})[/.-](\d\d?)[/.-](\d\d?)$/.exec(day) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(day);
  const named =
    /^(?<date>\d\d?)\.?[ -](?<month>[a-z]{3,})[.,]?[ -](?<year>\d{4})$/i.exec(day)?.groups ??
    /^(?<month>[a-z]{3,})\.? (?<date>\d\d?),? (?<year>\d{4})$/i.exec(day)?.groups;
  const month = months.findIndex((name) => name.startsWith(named?.month?.toLowerCase() ?? "?")) + 1;
  const only = numeric ? iso(numeric[1], numeric[2], numeric[3]) : iso(named?.year, String(month), named?.date);
  // The server knows whether it has these.
  const value = only ?? (/^(-?infinity|0000-00-00( 00:00:00)?|\d{4,}-\d\d-\d\d.* BC)$/i.test(text) ? text : undefined);
  return { "day-first": value, "month-first": value };
}

function timeOf([, hours = "", minutes, seconds = "00", fraction, half, zone = ""]: RegExpExecArray): string {
  const hour = half && Number(hours) <= 12 ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  const offset = /^[a-z]/i.test(zone)
    ? "+00:00"
    : zone.replace(/^([+-]\d\d):?(\d\d)?$/, (_, h, m = "00") => `${h}:${m}`);
  return `${String(hour).padStart(2, "0")}:${minutes}:${seconds}${fraction ? `.${fraction}` : ""}${offset}`;
}

/** What `readDate` gave, for a column of this kind. Servers would drop a time or an offset without a word. */
export function fitDate(value: string, kind: Column["kind"]): string {
  const [, day, time, fraction = "", offset] = /^(\S+) (\d\d:\d\d:\d\d)(\.\d+)?([+-]\d\d:\d\d)?$/.exec(value) ?? [];
  if (day === undefined || kind === "instant") return value;
  if (kind === "date") {
    if (/[1-9]/.test(time + fraction)) throw new Error("has a time of day, which a column of dates would lose.");
    return day;
  }
  if (!offset) return value;
  const instant = new Date(`${day}T${time}${offset}`);
  // JavaScript takes 30 February for a day in March.
  if (Number.isNaN(instant.getTime()) || !new Date(day).toISOString().startsWith(day))
    throw new Error("is not a date.");
  return instant.toISOString().slice(0, 19).replace("T", " ") + fraction;
}
