import { debug, notice } from "../base/debug.ts";
import { toFormulaError } from "../base/errors/wrapping.ts";
import { readOptions, rule } from "../base/options/rules.ts";
import type { Engine } from "../engine/engine.ts";
import { findEngine } from "../engine/find.ts";
import { contextOf } from "../formula/context.ts";
import { uniqueSuffix } from "../formula/identity.ts";
import type { Formula, Scope, Shared } from "../formula/types.ts";
import { createOwned } from "../lifetime/creation.ts";
import { makeFormula } from "../lifetime/owned-formula.ts";
import { lingerOf, sharedRule } from "../lifetime/sharing/options.ts";
import { share } from "../lifetime/sharing/share.ts";

/** A started network. */
export interface Network {
  /** The engine's id for it. */
  readonly id: string;
  /** Its name, as `docker network ls` shows it. */
  readonly name: string;
}

/** Options of `network()`. */
export interface NetworkOptions {
  /** Labels, beside the `formulas.*` ones that clean-up needs. */
  readonly labels?: Readonly<Record<string, string>>;
  /** Gives all equal starts, in any process of this user and project, one network. */
  readonly shared?: Shared;
}

export const labelsRule = rule.record(
  rule.text("a string", () => true),
  rule.text("a name that clean-up does not use", (name) => !/^$|^formulas\.(owner|pid|keep|cache)$/.test(name)),
);

/** A network on which containers reach each other by name. */
export function network(options: NetworkOptions = {}): Formula<Network> {
  const { labels, shared } = readOptions("network", { labels: labelsRule, shared: sharedRule }, options);
  return makeFormula({
    name: "network",
    identity: [labels, shared],
    async acquire(scope) {
      const engine = await findEngine();
      const context = contextOf(scope);
      const linger = lingerOf(shared, context);
      if (linger === undefined) return createNetwork(scope, engine, `formulas-${uniqueSuffix()}`, labels);
      return share(scope, {
        name: "network",
        key: ["network", engine.endpoint, context.sharing?.path, labels],
        linger,
        create: (inner) => createNetwork(inner, engine, `formulas-shared-${uniqueSuffix()}`, labels),
        isAlive: ({ id }) => engine.networks.exists(id),
      });
    },
  });
}

/** Whether a network is one of ours that ends with a single process, so that a shared container must not be created on it. */
export function isPrivateNetwork(name: string): boolean {
  return name.startsWith("formulas-") && !isSharedNetwork(name);
}

/** Whether a network is one of ours that processes share. */
export function isSharedNetwork(name: string): boolean {
  return name.startsWith("formulas-shared-");
}

async function createNetwork(
  scope: Scope,
  engine: Engine,
  name: string,
  labels: NetworkOptions["labels"],
): Promise<Network> {
  try {
    const id = await createOwned(
      scope,
      engine,
      (owned) => engine.networks.create(name, { ...labels, ...owned }),
      (made) => engine.remove({ kind: "network", id: made }),
    );
    debug(`network ${name}: created`);
    if (contextOf(scope).owner.keeps) notice(`keeping the network ${name}. Remove it with: docker network rm ${name}`);
    return { id, name };
  } catch (error) {
    throw toFormulaError(error, "START_FAILED", "Could not create a network", engine.remedyFor(error));
  }
}
