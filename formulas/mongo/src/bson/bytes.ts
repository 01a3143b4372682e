// BSON as bytes. The driver's objects cannot hold every document: they reorder fields with integer names, split a
// `$ref` at its dot, and take a field named `_bsontype` for one of their own.

/** The type byte of a value, followed by its bytes. */
export type Value = Buffer;

/** The types that this package tells apart. */
export const TYPE = { string: 2, document: 3, array: 4, binary: 5, undefined: 6, regExp: 11, pointer: 12, script: 15 };

const fixedSizes: Record<number, number> = {
  1: 8,
  6: 0,
  7: 12,
  8: 1,
  9: 8,
  10: 0,
  16: 4,
  17: 8,
  18: 8,
  19: 16,
  127: 0,
  255: 0,
};

/** For the types that begin with a length: how many bytes that length leaves out. */
const uncounted: Record<number, number> = { 2: 4, 3: 0, 4: 0, 5: 5, 12: 16, 13: 4, 14: 4, 15: 0 };

function endOfValue(bytes: Buffer, type: number, start: number): number {
  if (type === TYPE.regExp) return bytes.indexOf(0, bytes.indexOf(0, start) + 1) + 1;
  const more = uncounted[type];
  const size = more === undefined ? fixedSizes[type] : bytes.readInt32LE(start) + more;
  if (size === undefined) throw new Error(`a document has a field of the unknown BSON type ${type}`);
  return start + size;
}

/** The fields of a document in their order, each with its type and the bytes that follow its name. */
export function* fieldsOf(document: Buffer): Iterable<{ name: string; type: number; bytes: Buffer }> {
  for (let at = 4; at < document.length - 1; ) {
    const type = document[at] as number;
    const start = document.indexOf(0, at + 1) + 1;
    const end = endOfValue(document, type, start);
    yield { name: document.toString("utf8", at + 1, start - 1), type, bytes: document.subarray(start, end) };
    at = end;
  }
}

/** A value of this type, made of these bytes. */
export function typed(type: number, ...parts: readonly Uint8Array[]): Value {
  return Buffer.concat([Uint8Array.of(type), ...parts]);
}

/** The value of a document's field, if it has that field. */
export function fieldOf(document: Buffer, wanted: string): Value | undefined {
  for (const { name, type, bytes } of fieldsOf(document)) if (name === wanted) return typed(type, bytes);
  return undefined;
}

/** The text in a document's field, or "" if the field holds none. */
export function textOf(document: Buffer, name: string): string {
  const value = fieldOf(document, name);
  return value?.[0] === TYPE.string ? value.toString("utf8", 5, value.length - 1) : "";
}

/** The document in a document's field, or an empty one. */
export function innerOf(document: Buffer, name: string): Buffer {
  return fieldOf(document, name)?.subarray(1) ?? documentOf([]);
}

/** These bytes behind their length, which counts itself. */
export function withLength(parts: readonly Uint8Array[]): Buffer {
  const bytes = Buffer.concat([Buffer.alloc(4), ...parts]);
  bytes.writeInt32LE(bytes.length);
  return bytes;
}

/** A document with these fields. */
export function documentOf(fields: Iterable<readonly [name: string, value: Value]>): Buffer {
  const parts: Uint8Array[] = [];
  for (const [name, value] of fields) parts.push(value.subarray(0, 1), Buffer.from(`${name}\0`), value.subarray(1));
  parts.push(Uint8Array.of(0));
  return withLength(parts);
}

/** A document as the value of a field. */
export function nested(fields: Iterable<readonly [string, Value]>): Value {
  return typed(TYPE.document, documentOf(fields));
}

/** An array as the value of a field. */
export function arrayOf(values: readonly Value[]): Value {
  return typed(TYPE.array, documentOf(values.map((value, index) => [String(index), value])));
}
