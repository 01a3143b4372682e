import { isIPv4 } from "node:net";
import { debug, notice } from "../base/debug.ts";
import { toFormulaError } from "../base/errors/wrapping.ts";
import { readOptions, rule } from "../base/options/rules.ts";
import type { Engine } from "../engine/engine.ts";
import { removalCommand, requireFeatures } from "../engine/features.ts";
import { findEngine } from "../engine/find.ts";
import { formatAddress, parseSubnet } from "../engine/subnets.ts";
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
  /** Its IPv4 addresses, such as `"10.5.0.0/24"`. The lower half is kept for containers with an `address`. */
  readonly subnet?: string;
  /** Gives all equal starts, in any process of this user and project, one network. */
  readonly shared?: Shared;
}

export const labelsRule = rule.record(
  rule.text("a string", () => true),
  rule.text("a name that clean-up does not use", (name) => !/^$|^formulas\.(owner|pid|keep|cache)$/.test(name)),
);

const subnetRule = rule.refine(
  rule.text(
    'text like "10.5.0.0/24", with a prefix from 8 to 28',
    (text) => isIPv4(text.replace(/\/([89]|1\d|2[0-8])$/, "")) && text.includes("/"),
  ),
  (text: string) => {
    const { first, size, prefix } = parseSubnet(text);
    return (
      first % size !== 0 && `must begin at its first address: "${formatAddress(first - (first % size))}/${prefix}".`
    );
  },
);

/** A network on which containers reach each other by name. */
export function network(options: NetworkOptions = {}): Formula<Network> {
  const { shared, ...own } = readOptions(
    "network",
    { labels: labelsRule, subnet: subnetRule, shared: sharedRule },
    options,
  );
  return makeFormula({
    name: "network",
    identity: [own, shared],
    async acquire(scope) {
      const engine = await findEngine();
      if (own.subnet) requireFeatures(engine, "network()", ["subnet"]);
      const context = contextOf(scope);
      const linger = lingerOf(shared, context);
      if (linger === undefined) return createNetwork(scope, engine, `formulas-${uniqueSuffix()}`, own);
      const held = await share(scope, {
        name: "network",
        key: ["network", engine.endpoint, context.sharing?.path, own],
        linger,
        create: (inner) => createNetwork(inner, engine, `formulas-shared-${uniqueSuffix()}`, own),
        isAlive: ({ id }) => engine.networks.exists(id),
      });
      await engine.leases?.hold({ kind: "network", id: held.id }, linger);
      return held;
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
  { labels, subnet }: NetworkOptions,
): Promise<Network> {
  try {
    const id = await createOwned(
      scope,
      engine,
      (owned) => engine.networks.create(name, { ...labels, ...owned }, { subnet }),
      (made) => engine.remove({ kind: "network", id: made }),
    );
    debug(`network ${name}: created`);
    const removal = removalCommand(engine, `docker network rm ${name}`);
    if (contextOf(scope).owner.keeps) notice(`keeping the network ${name}. Remove it with: ${removal}`);
    return { id, name };
  } catch (error) {
    throw toFormulaError(error, "START_FAILED", "Could not create a network", engine.remedyFor(error));
  }
}
