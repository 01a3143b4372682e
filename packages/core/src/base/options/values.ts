// By its tag, since a test runner's sandbox has classes of its own.
function classOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Whether a value keeps its contents in its fields, unlike an array, a Map, a URL or a promise. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return ["Object", "Module"].includes(classOf(value));
}

/** A refused value in words, to follow "but is". */
export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}…` : value);
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return value.length === 0 ? "an empty array" : "an array";
  if (classOf(value) === "Promise") return "a promise";
  if (classOf(value) === "URL") return "a URL object. For a file, give fileURLToPath() of it";
  if ("stop" in value) return "something that is already started";
  return isRecord(value) ? "an object" : `a ${classOf(value)}`;
}
