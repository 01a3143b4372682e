import { notice } from "@formulas/core/toolkit";
import type { Offer } from "../worker/services.ts";
import { checkpointParts, type Part, resetParts } from "./data.ts";
import { variablesOf } from "./variables.ts";

/** Gives a function that prints each notice only the first time. */
export function noticesOnce(): (text: string) => void {
  const said = new Set<string>();
  return (text) => {
    if (!said.has(text)) notice(text);
    said.add(text);
  };
}

/** What another process is told of a set of services, of which it may reset `parts`. */
export function offer(address: string, output: object, parts: readonly Part[], say: (text: string) => void): Offer {
  const { variables, ambiguous } = variablesOf(output);
  const ports = Object.entries(variables).flatMap(([name, value]) => {
    const port = /(PORT|_TCP_\d+)$/.test(name) ? value : /^[\w+.-]+:\/\/[^/]*:(\d+)(?:[/?]|$)/.exec(value)?.[1];
    return Number(port) || [];
  });
  return {
    address,
    variables: { ...variables, FORMULAS_SERVICES: address },
    ambiguous,
    ports: [...new Set(ports)],
    output,
    reset: () => resetParts(parts),
    checkpoint: () => checkpointParts(parts, say),
    sayOnce: async (text) => say(text),
  };
}
