// `@formulas/core/conformance`: the checks that every service formula must pass, for any test runner.
import assert from "node:assert/strict";
import type { Formula } from "../../formula/types.ts";
import { serviceFacts } from "../facts.ts";
import type { Connection, ServerOptions } from "../types.ts";
import { type Outcomes, runTrial, type Subject, type Topic } from "./trial.ts";

export type { Subject };

/** One check: pass both fields to your runner's `test`. */
export interface Check {
  readonly name: string;
  run(): Promise<void>;
}

/**
 * The checks for a service function, such as `postgres`. Those that cannot apply to it are left out. Three starts serve
 * them all, so the first check to run takes the time of all.
 */
export function conformance<C extends Connection, Options extends ServerOptions<never>>(
  service: (options?: Options) => Formula<C>,
  subject: Subject<C, NoInfer<Options>> = {},
): Check[] {
  const facts = serviceFacts(service);
  assert(facts, "conformance() needs a function made by defineService or defineLocalService.");
  const hasPassword = "password" in facts.rules;
  const checks: [Topic, string, boolean][] = [
    ["firstCall", `the first call after start succeeds${hasPassword ? ", and a wrong password is refused" : ""}`, true],
    ["internalUrl", "internal.url works from another container", facts.image !== undefined],
    ["sideBySide", "two run side by side", true],
    ["secrecy", "no secret shows", hasPassword],
    ["nothingLeft", "nothing is left", true],
    ["sameResult", "the cache and `shared` change speed and nothing else", true],
    [
      "resets",
      "a reset brings back what init left",
      facts.driver.forks !== undefined || facts.driver.resets !== undefined,
    ],
  ];
  let trial: Promise<Outcomes> | undefined;
  const run = async (topic: Topic): Promise<void> => {
    trial ??= runTrial(service as (options: object) => Formula<C>, facts, subject);
    await ((await trial).get(topic) ?? assert.fail("The check was not reached."));
  };
  return checks.filter(([, , applies]) => applies).map(([topic, name]) => ({ name, run: () => run(topic) }));
}
