// The catalog of the real packages, and projects made from it.
import { fileURLToPath } from "node:url";
import { readFacts } from "../plugin/read-facts.ts";
import { makeCatalog } from "../src/catalog/catalog.ts";

export const repository = fileURLToPath(new URL("../../..", import.meta.url));
export const catalog = makeCatalog(await readFacts(repository));

export function block(name, kind, values = {}, after = []) {
  return { id: name, kind, name, values, after };
}

export function project(...blocks) {
  return { network: false, blocks };
}

export function rows(...values) {
  return values.map((value) => ({ value }));
}

export function variables(values) {
  return Object.entries(values).map(([name, value]) => ({ name, value }));
}

/** Text that would break out of a string, a template, a comment or the page, if anything let it. */
export const awkward = `"'\`\${globalThis.escaped = 1}\\ */ </code><img src=x onerror="globalThis.escaped=1">`;

/** A block with `text` in every field that takes text, and every other field off its default. */
export function filled(kind, text, choices = {}) {
  const sample = ({ control, shape, fallback, choices: offered }) => {
    const value = shape && !shape.accepts.includes("text") ? "7" : (shape?.choices?.[0] ?? text);
    if (control === "switch") return !fallback;
    if (control === "choice") return Object.keys(offered).at(-1);
    if (control === "ports") return [{ value: "8080" }, { value: "53/udp", name: "5353" }];
    if (control === "mounts") return ["", "read-only", "volume", "tmpfs"].map((type) => ({ type, value, name: text }));
    if (control === "init") return Object.keys(offered).map((type) => ({ type, value }));
    return ["list", "pairs", "variables"].includes(control) ? [{ name: text, value }] : value;
  };
  return block(kind.id, kind.id, {
    ...Object.fromEntries(kind.fields.map((field) => [field.key, sample(field)])),
    ...choices,
  });
}
