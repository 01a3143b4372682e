// Extended JSON to BSON. The driver's parser changes some documents without a word, so it reads single values only.
import type { BSON } from "mongodb";
import { arrayOf, documentOf, nested, TYPE, typed, type Value, withLength } from "../bson/bytes.ts";

type Bson = typeof BSON;

/** JSON with its fields in their order, and its numbers as they were written. */
type Json = string | boolean | null | { readonly digits: string } | Json[] | Map<string, Json>;

const token = /"[^"\\]*(?:\\.[^"\\]*)*"|[{}[\]]|[-+.\w]+/g;

function readJson(text: string): Json {
  const tokens = text.match(token) ?? [];
  let at = 0;
  function next(): Json {
    const word = tokens[at++] as string;
    if (word !== "{" && word !== "[") return /^[-\d]/.test(word) ? { digits: word } : JSON.parse(word);
    const made = word === "{" ? new Map<string, Json>() : ([] as Json[]);
    while (tokens[at] !== "}" && tokens[at] !== "]") {
      if (made instanceof Map) made.set(next() as string, next());
      else made.push(next());
    }
    at++;
    return made;
  }
  return next();
}

function toPlain(json: Json): unknown {
  if (json instanceof Map) return Object.fromEntries(Array.from(json, ([name, value]) => [name, toPlain(value)]));
  if (Array.isArray(json)) return json.map(toPlain);
  return typeof json === "object" && json ? Number(json.digits) : json;
}

const isInteger = (text: string, bits: number): boolean =>
  /^[+-]?\d+$/.test(text) && BigInt.asIntN(bits, BigInt(text)) === BigInt(text);

function isDate(text: string): boolean {
  const day = /^(\d{4}-\d\d-\d\d)([T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:?\d\d))?$/.exec(text)?.[1];
  // JavaScript takes the 30th of February for a day in March.
  return day !== undefined && !Number.isNaN(Date.parse(text)) && new Date(day).toJSON()?.startsWith(day);
}

/** The texts that the driver would turn into another value, where it should refuse them. */
const checks: Record<string, readonly [valid: (text: string) => boolean, expected: string]> = {
  $date: [isDate, 'a date with its time zone, like "2024-01-31T12:00:00Z"'],
  $numberInt: [(text) => isInteger(text, 32), "a whole number of 32 bits"],
  $numberLong: [(text) => isInteger(text, 64), "a whole number of 64 bits"],
  $numberDouble: [(text) => text === "NaN" || (text.trim() !== "" && !Number.isNaN(Number(text))), "a number"],
};

/** The fields that make an object one value, and for some, the one field that may stand beside them. */
const wrapper =
  /^\$(oid|binary|uuid|symbol|number(Int|Long|Double|Decimal)|minKey|maxKey|regex|regularExpression|timestamp|date|code|dbPointer|undefined)$/;
const companions: Record<string, string> = { $binary: "$type", $regex: "$options", $code: "$scope" };

const [DATE, INT32, INT64] = [9, 16, 18];

function encodePlain(bson: Bson, value: unknown): Value {
  const bytes = bson.serialize({ v: value });
  return typed(bytes[4] as number, bytes.subarray(7, -1));
}

function encodeNumber(bson: Bson, digits: string): Value {
  if (digits === "-0" || !isInteger(digits, 64)) return encodePlain(bson, new bson.Double(Number(digits)));
  return encodePlain(bson, isInteger(digits, 32) ? Number(digits) : BigInt(digits));
}

function encodeWrapper(bson: Bson, json: Map<string, Json>, name: string): Value {
  const stray = [...json.keys()].find((key) => key !== name && key !== companions[name]);
  if (stray !== undefined) throw new Error(`${name} makes its object one value, so "${stray}" cannot stand beside it.`);
  const inner = json.get(name) as Json;
  const check = checks[name];
  if (check && typeof inner === "string" && !check[0](inner))
    throw new Error(`${name} must be ${check[1]}, but is ${JSON.stringify(inner)}.`);

  // The driver has no objects for the rest of these, or for dates beyond JavaScript's.
  const scope = json.get("$scope");
  if (name === "$undefined") return typed(TYPE.undefined);
  if (scope instanceof Map && typeof inner === "string")
    return typed(TYPE.script, withLength([encode(bson, inner).subarray(1), documentOf(encodeFields(bson, scope))]));
  if (name === "$dbPointer") {
    const [collection, id] = ["$ref", "$id"].map((key) =>
      encode(bson, (inner instanceof Map && inner.get(key)) || null),
    );
    if (collection?.[0] !== TYPE.string || id?.[0] !== 7)
      throw new Error('$dbPointer must have a "$ref" and an ObjectId as "$id".');
    return typed(TYPE.pointer, collection.subarray(1), id.subarray(1));
  }
  if (name === "$date" && typeof inner !== "string") {
    const time = encode(bson, inner);
    if (time[0] !== INT32 && time[0] !== INT64) throw new Error(`$date must be ${check?.[1]}, or whole milliseconds.`);
    return typed(DATE, (time[0] === INT64 ? time : encodePlain(bson, BigInt(time.readInt32LE(1)))).subarray(1));
  }
  // The older form, which the driver would read as empty.
  if (name === "$binary" && typeof inner === "string")
    return encodePlain(bson, bson.Binary.createFromBase64(inner, Number.parseInt(String(json.get("$type") ?? 0), 16)));
  return encodePlain(bson, bson.EJSON.deserialize(toPlain(json) as BSON.Document, { relaxed: false }));
}

function encodeFields(bson: Bson, json: Map<string, Json>): [string, Value][] {
  return Array.from(json, ([name, value]) => {
    if (name.includes("\0")) throw new Error(`the name ${JSON.stringify(name)} has a null character.`);
    return [name, encode(bson, value)];
  });
}

function wrapperIn(json: Map<string, Json>): string | undefined {
  for (const [name, value] of json) {
    // A query's operator `$regex` may hold a regular expression, and is then a field like any other.
    if (value !== null && wrapper.test(name) && (name !== "$regex" || typeof value === "string")) return name;
  }
  return undefined;
}

function encode(bson: Bson, json: Json): Value {
  if (Array.isArray(json)) return arrayOf(json.map((item) => encode(bson, item)));
  if (json instanceof Map) {
    const name = wrapperIn(json);
    return name ? encodeWrapper(bson, json, name) : nested(encodeFields(bson, json));
  }
  return typeof json === "object" && json ? encodeNumber(bson, json.digits) : encodePlain(bson, json);
}

/** The BSON of a document in valid JSON. `1` is an integer and `1.0` a double. Throws for bad Extended JSON. */
export function toBson(bson: Bson, text: string): Buffer {
  const value = encode(bson, readJson(text));
  if (value[0] !== TYPE.document) throw new Error("it is a single value, and not a document.");
  return value.subarray(1);
}
