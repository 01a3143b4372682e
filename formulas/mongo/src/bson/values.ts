import type { BSON } from "mongodb";
import { documentOf, fieldsOf, TYPE, typed } from "./bytes.ts";

// Without these, the double 1.0 would come back as an integer, and a regular expression would lose flags.
const exactly = { promoteValues: false, promoteLongs: false, bsonRegExp: true };

/** A document as maps, which the driver writes field by field. Throws if that would not give the same bytes. */
export function toMap(bson: typeof BSON, document: Buffer): Map<string, unknown> {
  function read(bytes: Buffer): Map<string, unknown> {
    return new Map(Array.from(fieldsOf(bytes), (field) => [field.name, readValue(field.type, field.bytes)]));
  }
  function readValue(type: number, bytes: Buffer): unknown {
    if (type === TYPE.document) return read(bytes);
    if (type === TYPE.array) return [...read(bytes).values()];
    return bson.deserialize(documentOf([["value", typed(type, bytes)]]), exactly).value;
  }
  const map = read(document);
  if (document.equals(bson.serialize(map))) return map;
  const shown = bson.EJSON.stringify(map).slice(0, 200);
  throw new Error(`the driver cannot write this as it is, since it has a field twice or an outdated type: ${shown}`);
}
