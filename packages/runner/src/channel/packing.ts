import type { Packed } from "./messages.ts";

/** Packs what is not plain data. `key` is its name in the object that holds it. */
export type PackOther = (value: object, key: string, holder: object | undefined) => Packed;

// Jest's sandbox on Node 20 has no Symbol.asyncDispose.
export const asyncDispose: typeof Symbol.asyncDispose = Symbol.asyncDispose ?? Symbol.for("Symbol.asyncDispose");

/** Whether `value` is an object literal, of this realm or of a test runner's. */
function isPlainObject(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return typeof value === "object" && (prototype === null || Object.getPrototypeOf(prototype) === null);
}

/** Packs a value for the channel. Getters are read now. */
export function pack(root: unknown, packOther: PackOther): Packed {
  function visit(value: unknown, key: string, above: readonly object[]): Packed {
    if (typeof value === "bigint" || typeof value === "symbol") return { kind: "opaque", what: `a ${typeof value}` };
    if (Object(value) !== value) return { kind: "plain", value: value as string };
    const object = value as object;
    if (above.includes(object)) return { kind: "opaque", what: "a circular reference" };
    if (ArrayBuffer.isView(object)) {
      const bytes = Buffer.from(object.buffer, object.byteOffset, object.byteLength);
      return { kind: "bytes", base64: bytes.toString("base64") };
    }
    const path = [...above, object];
    if (Array.isArray(object)) return { kind: "list", items: object.map((item) => visit(item, key, path)) };
    if (!isPlainObject(object)) return packOther(object, key, above.at(-1));
    // What a call has started is the caller's to stop, but not the members inside a set of services.
    const names = [...Object.keys(object), ...(above.length === 0 && "stop" in object ? ["stop"] : [])];
    const fields = names.map((name) => [name, field(object, name, path)]);
    return { kind: "object", fields: Object.fromEntries(fields) };
  }

  function field(object: object, name: string, path: readonly object[]): Packed {
    let value: unknown;
    try {
      value = Reflect.get(object, name);
    } catch (error) {
      return { kind: "opaque", what: `a field that cannot be read (${error})` };
    }
    return visit(value, name, path);
  }

  return visit(root, "", []);
}

/** The kinds of packed value that each side of the channel unpacks in its own way. */
export type Other = Extract<Packed, { kind: "function" | "promise" | "connect" | "opaque" }>;

/** Makes a packed value again. `finish` sees each object once it has its fields. */
export function unpack(
  packed: Packed,
  unpackOther: (packed: Other, key: string) => unknown,
  finish: (object: object) => void = () => {},
): unknown {
  function visit(one: Packed, key: string): unknown {
    if (one.kind === "plain") return one.value;
    if (one.kind === "bytes") return Buffer.from(one.base64, "base64");
    if (one.kind === "list") return Array.from(one.items, (item) => visit(item, key));
    if (one.kind !== "object") return unpackOther(one, key);
    const object = {};
    for (const [name, field] of Object.entries(one.fields)) {
      // What could not cross is an error only for a test that reads it.
      const own = field.kind === "opaque" ? { get: () => visit(field, name) } : { value: visit(field, name) };
      Object.defineProperty(object, name, { ...own, enumerable: "value" in own && name !== "stop" });
    }
    finish(object);
    return object;
  }
  return visit(packed, "the value");
}
