import { notice } from "@formulas/core/toolkit";

const said = new Set<string>();

/** Says something about the user's files once in a process, however often they are started. */
export function warn(text: string): void {
  if (!said.has(text)) notice(text);
  said.add(text);
}
