import { toFormulaError } from "../base/errors/wrapping.ts";
import { ifMissing, refusalOf } from "../engine/errors.ts";
import { contextOf } from "../formula/context.ts";
import { digest } from "../formula/identity.ts";
import type { Scope } from "../formula/types.ts";
import { share } from "../lifetime/sharing/share.ts";
import { openContainer } from "./handle.ts";
import { RELAY_LABEL } from "./host-ports/relay.ts";
import { isSharedNetwork } from "./network.ts";
import { logFeed } from "./on-log.ts";
import { aliasOf, digestContents, type Plan } from "./plan.ts";
import { toSpec } from "./spec.ts";
import type { Container } from "./types.ts";

/** What the holders of a shared container know of it. */
interface SharedContainer<Extra> {
  readonly id: string;
  /** When it started, or `undefined` for a one-shot container whose work is done. */
  readonly startedAt?: string;
  /** The id of its relay, if it has `hostPorts`. */
  readonly relay?: string;
  readonly extra: Extra;
}

const refusal = "it is shared, and others rely on it. Leave out `shared` for this test.";

/**
 * Holds the planned container's share. `launch` runs in the one process that makes it, and what it gives beside the
 * container, as plain JSON, reaches every holder. `contents` is whatever else must be equal.
 */
export async function shareContainer<Extra>(
  scope: Scope,
  plan: Plan & { readonly linger: number },
  contents: unknown,
  launch: (scope: Scope, plan: Plan) => Promise<{ container: Container; extra: Extra }>,
): Promise<{ container: Container; extra: Extra }> {
  const { engine, options } = plan;
  const { sharing } = contextOf(scope);
  const fingerprint = digest(await digestContents(plan), options.wait, options.name, options.hostPorts, contents);
  const place = [engine.endpoint, sharing?.path, plan.networks, plan.temporaryNetworks.map(({ aliases }) => aliases)];
  // A host name on a shared stack's network can mean only one container.
  const exclusive = sharing && plan.networks.some(({ name }) => isSharedNetwork(name));

  const { id, relay, extra } = await share<SharedContainer<Extra>>(scope, {
    name: plan.image.reference,
    key: exclusive ? place : [place, fingerprint],
    fingerprint,
    linger: plan.linger,
    async create(inner) {
      const launched = await launch(inner, plan);
      const state = await engine.containers.state(launched.container.id);
      const finished = !state.running && options.wait !== undefined;
      const startedAt = finished ? undefined : state.startedAt;
      return { id: launched.container.id, startedAt, relay: state.labels[RELAY_LABEL], extra: launched.extra };
    },
    async isAlive(held) {
      const stateOf = (one: string) => engine.containers.state(one).catch(ifMissing);
      if (held.relay && !(await stateOf(held.relay))?.running) return false;
      const state = await stateOf(held.id);
      if (!state || held.startedAt === undefined) return state !== undefined;
      return state.running && !state.paused && state.startedAt === held.startedAt;
    },
  });

  const placement = { image: plan.image.reference, bindAddress: engine.bindAddress };
  await engine.leases?.hold({ kind: "container", id }, plan.linger, toSpec(options, placement));
  // All holders are on one machine, so any of them can carry a connection to its ports.
  if (relay) await plan.relay?.tunnel.serve(relay, id);
  // It is never disconnected here: the removal of the stack's network does that.
  for (const { name: network, aliases, address } of plan.temporaryNetworks) {
    await engine.networks.join(network, id, aliases, { address }).catch((error) => {
      if (refusalOf(error) !== "exists already")
        throw toFormulaError(error, "START_FAILED", `Could not join ${network}`);
    });
  }
  const feed = options.onLog && logFeed(options.onLog);
  if (feed) scope.defer(() => feed.end(false));
  const settings = {
    ports: options.ports,
    alias: aliasOf(plan),
    refusals: { restart: refusal, pause: refusal, commit: refusal },
    feed,
  };
  return { container: await openContainer(engine, id, settings, scope.signal), extra };
}
