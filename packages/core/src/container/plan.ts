import { invalidOption } from "../base/options/rules.ts";
import { defaultPullPolicy } from "../base/settings.ts";
import { statePath } from "../base/state/home.ts";
import { namesIn } from "../base/state/records.ts";
import type { Engine } from "../engine/engine.ts";
import { type Feature, requireFeatures } from "../engine/features.ts";
import { findEngine } from "../engine/find.ts";
import type { Upload } from "../engine/pieces.ts";
import type { Attachment, Wrapper } from "../engine/spec.ts";
import { contextOf } from "../formula/context.ts";
import { digest } from "../formula/identity.ts";
import { startIn } from "../formula/scope.ts";
import type { Scope } from "../formula/types.ts";
import { lingerOf } from "../lifetime/sharing/options.ts";
import { checkRemoteBinds, onEngine } from "./binds.ts";
import { digestUploads, listUploads } from "./files.ts";
import { HOST_NAME, openTunnel, RELAY_IMAGE, type Tunnel } from "./host-ports/relay.ts";
import { ensureImage, type LocalImage, unseenImage } from "./image.ts";
import { isPrivateNetwork } from "./network.ts";
import { toSpec } from "./spec.ts";
import type { ContainerOptions, Image } from "./types.ts";

/** All that is settled before a container is made or joined. */
export interface Plan {
  readonly engine: Engine;
  readonly options: ContainerOptions;
  readonly image: LocalImage;
  readonly uploads: readonly Upload[];
  /** The networks that it is made on. */
  readonly networks: readonly Attachment[];
  /** This process's own networks, which a shared container outlives. It joins them once it is ready. */
  readonly temporaryNetworks: readonly Attachment[];
  /** Set if it has `hostPorts`. */
  readonly relay?: { readonly image: LocalImage; readonly tunnel: Tunnel };
  /** Set for a warm start, and for the first start that saves one. */
  readonly wrapper?: Wrapper;
  /** Set if its files name the engine's `host`, as a certificate does. */
  readonly atEngineHost?: boolean;
  /** Set if it is shared. */
  readonly linger?: number;
}

/** Reads the files, finds the engine, and gets the image and the networks. */
export async function planContainer(scope: Scope, given: ContainerOptions): Promise<Plan> {
  const context = contextOf(scope);
  const uploads = await listUploads(given.files ?? []);
  const engine = await engineFor(scope, given);
  requireFeatures(engine, "container()", featuresIn(given));
  const mounts = await Promise.all((given.mounts ?? []).map((mount) => onEngine(engine, mount)));
  const options = { ...given, mounts };
  const key = context.alias && context.network?.claim(context.alias);
  const [image, stackNetwork, relay] = await Promise.all([
    getImage(scope, engine, options),
    context.network?.name(),
    planRelay(scope, engine, options),
  ]);
  await checkRemoteBinds(scope, engine, image.reference, mounts);

  const own = typeof options.network === "object" ? options.network.name : options.network;
  const aliases = options.aliases ?? [];
  const builtIn = own !== undefined && /^(host|none|bridge|container:.*)$/.test(own);
  if (aliases.length > 0 && (builtIn || !(own ?? stackNetwork))) {
    throw invalidOption(
      "container(): aliases",
      "need a network of your own. Set `network`, or put the container in a stack.",
    );
  }
  const { address } = options;
  if (address && (builtIn || !own))
    throw invalidOption("container(): address", "needs a `network` of your own, made with network({ subnet }).");
  const all: Attachment[] = own === undefined ? [] : [{ name: own, aliases, address }];
  if (stackNetwork && (!builtIn || own === "bridge"))
    all.push({ name: stackNetwork, aliases: key ? [key, ...aliases] : aliases });

  const linger = lingerOf(options.shared, context);
  const temporaryNetworks = linger === undefined ? [] : all.filter(({ name }) => isPrivateNetwork(name));
  const networks = all.filter((one) => !temporaryNetworks.includes(one));
  // A kept container outlives this process's networks, and without any network it would lose its published ports.
  if (options.keep && networks[0] && isPrivateNetwork(networks[0].name))
    networks.unshift({ name: "bridge", aliases: [] });
  return { engine, options, image, uploads, networks, temporaryNetworks, relay, linger };
}

/** Finds the engine for a start with these options. */
export function engineFor(scope: Scope, { shared }: Pick<ContainerOptions, "shared">): Promise<Engine> {
  const isShared = lingerOf(shared, contextOf(scope)) !== undefined;
  return findEngine({ mayJoin: isShared && namesIn(statePath("shares")).length > 0 });
}

function featuresIn(options: ContainerOptions): Feature[] {
  const isSet = (value: unknown): boolean => (Array.isArray(value) ? value.length > 0 : Boolean(value));
  const names = Object.entries(options).flatMap(([name, value]) => (isSet(value) ? [name as Feature] : []));
  const { mounts = [], ports = [] } = options;
  if (mounts.some((mount) => "relabel" in mount)) names.push("relabel");
  if (mounts.some((mount) => mount.type === "volume" && mount.name)) names.push("named volumes");
  if (ports.some((port) => typeof port === "object" && typeof port.host === "string")) names.push("host port ranges");
  return [...names, ...mounts.map(({ type }) => `${type} mounts` as const)];
}

async function planRelay(scope: Scope, engine: Engine, options: ContainerOptions): Promise<Plan["relay"]> {
  const { hostPorts = [], network, extraHosts = {} } = options;
  if (hostPorts.length === 0) return undefined;
  if (typeof network === "string" && /^(none$|container:)/.test(network))
    throw invalidOption("container(): hostPorts", `need a network of the container's own, which "${network}" is not.`);
  if (HOST_NAME in extraHosts)
    throw invalidOption("container(): hostPorts", `set ${HOST_NAME} themselves. Leave it out of \`extraHosts\`.`);
  const tunnel = openTunnel(scope, engine, hostPorts);
  const pull = defaultPullPolicy() === "never" ? "never" : "missing";
  return { tunnel, image: await ensureImage(engine, RELAY_IMAGE, { pull, signal: scope.signal }) };
}

async function getImage(
  scope: Scope,
  engine: Engine,
  { image, pull, platform }: ContainerOptions,
): Promise<LocalImage> {
  const { signal } = scope;
  const name = typeof image === "string" ? image : await build(scope, image);
  if (engine.unsupported["a store of images"]) return unseenImage(name);
  return ensureImage(engine, name, typeof image === "string" ? { pull, platform, signal } : { pull: "never", signal });
}

async function build(scope: Scope, formula: Exclude<Image, string>): Promise<string> {
  const { image } = await startIn(scope, formula, { network: undefined, alias: undefined });
  if (typeof image === "string") return image;
  throw invalidOption("container(): image", `is the formula ${formula.name}, whose output has no \`image\`.`);
}

/** The container's first host name for its neighbours, if it has one. The stack's key wins. */
export function aliasOf({ networks, temporaryNetworks }: Plan): string | undefined {
  return [...networks, ...temporaryNetworks].at(-1)?.aliases[0];
}

/** A hash of the image, the options that reach the engine and the files' contents, without the container's place. */
export async function digestContents(plan: Plan, options: ContainerOptions = plan.options): Promise<string> {
  const spec = toSpec(options, { image: plan.image.id, bindAddress: plan.engine.bindAddress });
  const { beforeStart, beforeReady } = options;
  return digest(plan.engine.containers.identify(spec), beforeStart, beforeReady, await digestUploads(plan.uploads));
}
