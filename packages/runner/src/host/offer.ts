import { notice } from "@formulas/core/toolkit";
import type { Baseline, Offer } from "../worker/services.ts";
import { checkpointParts, type Part, reachOf, resetParts } from "./data.ts";
import { variablesOf } from "./variables.ts";

/** Gives a function that prints each notice only the first time. */
export function noticesOnce(): (text: string) => void {
  const said = new Set<string>();
  return (text) => {
    if (!said.has(text)) notice(text);
    said.add(text);
  };
}

/** A set of services, of which another process may reset `parts`. */
interface Offered {
  readonly address: string;
  readonly output: object;
  readonly parts: readonly Part[];
  readonly baseline: Baseline;
  /** The services that were not started, because they ran already. */
  readonly existing?: readonly string[];
  /** The environment of the process that asks, if it is to become that of the tests. */
  readonly inherited?: Readonly<Record<string, string>>;
}

/** What another process is told of a set of services. */
export function offer(
  { address, output, parts, baseline, existing = [], inherited }: Offered,
  say: (text: string) => void,
): Offer {
  const { variables, ambiguous, unset } = variablesOf(output, { say: inherited ? say : () => {} });
  const ports = Object.entries(variables).flatMap(([name, value]) => {
    const port = /(PORT|_TCP_\d+)$/.test(name) ? value : /^[\w+.-]+:\/\/[^/]*:(\d+)(?:[/?]|$)/.exec(value)?.[1];
    return Number(port) || [];
  });
  return {
    address,
    variables: { ...variables, FORMULAS_SERVICES: address },
    unset: [...new Set([...ambiguous, ...(inherited ? unset(inherited) : [])])],
    ports: [...new Set(ports)],
    output,
    reach: reachOf(parts, existing),
    reset: () => resetParts(parts, say),
    checkpoint: () => checkpointParts(parts, say),
    baseline: { save: baseline.save, restore: baseline.restore },
    sayOnce: async (text) => say(text),
  };
}
