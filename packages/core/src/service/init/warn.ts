import { notice } from "../../base/debug.ts";

const said = new Set<string>();

/** Warns once in a process, however often the same formula starts. */
export function warn(text: string): void {
  if (!said.has(text)) notice(text);
  said.add(text);
}

/** The first few of many names. */
export function someOf(names: readonly string[]): string {
  return `${names.slice(0, 5).join(", ")}${names.length > 5 ? ", …" : ""}`;
}
