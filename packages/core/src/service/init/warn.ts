import { notice } from "../../base/debug.ts";

const said = new Set<string>();

/** Warns of a topic once in a process, however often the same formula starts. */
export function warn(text: string, topic: string = text): void {
  if (!said.has(topic)) notice(text);
  said.add(topic);
}

/** The first few of many names. */
export function someOf(names: readonly string[]): string {
  return `${names.slice(0, 5).join(", ")}${names.length > 5 ? ", …" : ""}`;
}
