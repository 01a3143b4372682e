import { debug, notice } from "../base/debug.ts";
import { FormulaError, isFormulaError } from "../base/errors/formula-error.ts";
import { reasonOf, toFormulaError } from "../base/errors/wrapping.ts";
import { defaultStopTimeout } from "../base/settings.ts";
import type { Engine } from "../engine/engine.ts";
import { refusalOf } from "../engine/errors.ts";
import { removalCommand } from "../engine/features.ts";
import { repositoryOf } from "../engine/image-names/reference.ts";
import { contextOf } from "../formula/context.ts";
import { uniqueSuffix } from "../formula/identity.ts";
import type { Scope } from "../formula/types.ts";
import { createOwned } from "../lifetime/creation.ts";
import { OWNER_LABEL } from "../lifetime/owners/labels.ts";
import { controlOf } from "./control.ts";
import { type HandleSettings, openContainer } from "./handle.ts";
import { HOST_NAME, RELAY_LABEL, relayOptions } from "./host-ports/relay.ts";
import { type LogFeed, logFeed } from "./on-log.ts";
import { aliasOf, type Plan } from "./plan.ts";
import { toSpec } from "./spec.ts";
import type { Container } from "./types.ts";

/** Creates and starts the planned container, waits until it is ready, and removes it with `scope`. */
export async function launchContainer(scope: Scope, plan: Plan, settings: HandleSettings = {}): Promise<Container> {
  const { engine, options } = plan;
  const { signal } = scope;
  const name = options.name ?? generatedName(plan.image.reference);
  // Each holder of a shared container follows its log for itself.
  const feed = options.onLog && plan.linger === undefined ? logFeed(options.onLog) : undefined;
  if (feed) scope.defer(() => feed.end(!contextOf(scope).owner.keeps));
  let container: Container;
  try {
    await Promise.all(
      (options.mounts ?? []).map(
        (mount) => mount.type === "volume" && mount.name && useVolume(scope, engine, mount.name),
      ),
    );
    const relay = await launchRelay(scope, plan, name);
    const id = await create(scope, relay ? withRelay(relay, plan) : plan, name, feed);
    if (relay) await plan.relay?.tunnel.serve(relay.id, id);
    debug(`${name}: created`);
    for (const { name: network, aliases, address } of plan.networks.slice(1))
      await engine.networks.join(network, id, aliases, { signal, address });
    if (plan.uploads.length > 0) await upload(plan, id, signal);
    await runBeforeStart(plan, id, signal);
    const fixedPorts = options.ports?.some((port) => typeof port === "object" && port.host);
    await engine.containers.start(id, { signal, fixedPorts });
    container = await openContainer(engine, id, { ...options, alias: aliasOf(plan), feed, ...settings }, signal);
  } catch (error) {
    throw startFailed(plan, error);
  }
  debug(`${name}: started`);
  if (contextOf(scope).owner.keeps) notice(howToReach(container));
  await controlOf(container).ready(signal);
  return container;
}

// The relay starts first, on the container's own network, so that the container's very first connection reaches it.
async function launchRelay(scope: Scope, plan: Plan, name: string): Promise<Container | undefined> {
  if (!plan.relay) return undefined;
  const { image, tunnel } = plan.relay;
  const network = plan.networks.find((one) => one.name !== "host")?.name ?? "bridge";
  return launchContainer(scope, {
    engine: plan.engine,
    options: { ...relayOptions(tunnel.ports), name: `${name}-relay-${uniqueSuffix().slice(0, 4)}` },
    image,
    uploads: [],
    networks: [{ name: network, aliases: [] }],
    temporaryNetworks: [],
  });
}

function withRelay(relay: Container, plan: Plan): Plan {
  const { options } = plan;
  const address = controlOf(relay).state().networks[0]?.address;
  if (!address) throw new Error("the relay for `hostPorts` has no IPv4 address on the container's network");
  const extraHosts = { ...options.extraHosts, [HOST_NAME]: address };
  return { ...plan, options: { ...options, extraHosts, labels: { ...options.labels, [RELAY_LABEL]: relay.id } } };
}

function generatedName(reference: string): string {
  const base = reference.startsWith("sha256:") ? "build" : repositoryOf(reference).split("/").at(-1);
  return `formulas-${base?.slice(0, 32)}-${uniqueSuffix()}`;
}

function create(
  scope: Scope,
  { engine, options, image, networks, wrapper, atEngineHost }: Plan,
  name: string,
  feed?: LogFeed,
): Promise<string> {
  const grace = options.stopTimeout ?? defaultStopTimeout();
  const { bindAddress } = engine;
  const spec = toSpec(options, {
    image: image.reference,
    name,
    bindAddress,
    network: networks[0],
    wrapper,
    atEngineHost,
  });
  return createOwned(
    scope,
    engine,
    (labels) => engine.containers.create(spec, labels),
    async (id) => {
      // If it will not stop, the removal kills it.
      if (feed || (grace > 0 && !scope.signal.aborted))
        await engine.containers.stop(id, scope.signal.aborted ? 0 : grace).catch(() => {});
      // Podman drops the unread rest of a log with its container.
      await feed?.end(true);
      await engine.remove({ kind: "container", id });
    },
  );
}

async function upload({ engine, uploads }: Plan, id: string, signal: AbortSignal): Promise<void> {
  try {
    await engine.containers.upload(id, uploads, { signal });
  } catch (cause) {
    throw isFormulaError(cause)
      ? cause
      : new FormulaError("COPY_FAILED", `Could not copy \`files\` in: ${reasonOf(cause)}`, { cause });
  }
}

async function runBeforeStart({ engine, options, image }: Plan, id: string, signal: AbortSignal): Promise<void> {
  if (!options.beforeStart) return;
  const { name, copyTo, copyFrom, inspect } = await openContainer(engine, id, {}, signal);
  try {
    await options.beforeStart({ id, name, copyTo, copyFrom, inspect });
  } catch (cause) {
    throw toFormulaError(
      cause,
      "START_FAILED",
      `The container of ${image.reference} did not start, as beforeStart failed`,
    );
  }
  signal.throwIfAborted();
}

// A volume that exists keeps its labels. So only one that this owner made is removed, by the last container to use it.
function useVolume(scope: Scope, engine: Engine, name: string): Promise<void> {
  const isOurs = async (): Promise<boolean> =>
    (await engine.volumes.labels(name))?.[OWNER_LABEL] === contextOf(scope).owner.id;
  return createOwned(
    scope,
    engine,
    async (labels) => {
      if (!(await engine.volumes.labels(name))) await engine.volumes.create(name, labels);
    },
    async () => {
      try {
        return (await isOurs()) ? await engine.remove({ kind: "volume", id: name }) : true;
      } catch (error) {
        if (refusalOf(error) === "in use") return false;
        throw error;
      }
    },
  );
}

function startFailed({ engine, image }: Plan, cause: unknown): FormulaError {
  if (isFormulaError(cause)) return cause;
  const reason = reasonOf(cause);
  const remedy = engine.remedyFor(cause);
  const message = [`The container of ${image.reference} did not start: ${reason}`, remedy].filter(Boolean).join("\n");
  return new FormulaError("START_FAILED", message, { image: image.reference, cause });
}

function howToReach(container: Container): string {
  const ports = Object.entries(controlOf(container).ports()).map(
    ([key, port]) => ` ${key} is at ${container.host}:${port}.`,
  );
  const removal = removalCommand(controlOf(container).engine, `docker rm -fv ${container.name}`);
  return `keeping the container ${container.name}.${ports.join("")} Remove it with: ${removal}`;
}
