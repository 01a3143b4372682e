import { FormulaError } from "../base/errors/formula-error.ts";
import { invalidOption } from "../base/options/rules.ts";
import { defaultPullPolicy } from "../base/settings.ts";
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
import { digestUploads, listUploads, statSource } from "./files.ts";
import { HOST_NAME, openTunnel, RELAY_IMAGE, type Tunnel } from "./host-ports/relay.ts";
import { ensureImage, type LocalImage } from "./image.ts";
import { isPrivateNetwork } from "./network.ts";
import { toSpec } from "./spec.ts";
import type { ContainerOptions, Image, Mount } from "./types.ts";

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
  /** Set if it is shared. */
  readonly linger?: number;
}

/** Reads the files, finds the engine, and gets the image and the networks. */
export async function planContainer(scope: Scope, given: ContainerOptions): Promise<Plan> {
  const context = contextOf(scope);
  const uploads = await listUploads(given.files ?? []);
  const engine = await findEngine();
  requireFeatures(engine, "container()", featuresIn(given));
  const options = { ...given, mounts: await Promise.all((given.mounts ?? []).map((mount) => onEngine(engine, mount))) };
  const key = context.alias && context.network?.claim(context.alias);
  const [image, stackNetwork, relay] = await Promise.all([
    getImage(scope, engine, options),
    context.network?.name(),
    planRelay(scope, engine, options),
  ]);

  const own = typeof options.network === "object" ? options.network.name : options.network;
  const aliases = options.aliases ?? [];
  const builtIn = own !== undefined && /^(host|none|bridge|container:.*)$/.test(own);
  if (aliases.length > 0 && (builtIn || !(own ?? stackNetwork))) {
    throw invalidOption(
      "container(): aliases",
      "need a network of your own. Set `network`, or put the container in a stack.",
    );
  }
  const all: Attachment[] = own === undefined ? [] : [{ name: own, aliases }];
  if (stackNetwork && (!builtIn || own === "bridge"))
    all.push({ name: stackNetwork, aliases: key ? [key, ...aliases] : aliases });

  const linger = lingerOf(options.shared, context);
  const temporaryNetworks = linger === undefined ? [] : all.filter(({ name }) => isPrivateNetwork(name));
  const networks = all.filter((one) => !temporaryNetworks.includes(one));
  return { engine, options, image, uploads, networks, temporaryNetworks, relay, linger };
}

function featuresIn(options: ContainerOptions): Feature[] {
  const isSet = (value: unknown): boolean => (Array.isArray(value) ? value.length > 0 : Boolean(value));
  const names = Object.entries(options).flatMap(([name, value]) => (isSet(value) ? [name as Feature] : []));
  return [...names, ...(options.mounts ?? []).map(({ type }) => `${type} mounts` as const)];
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
  if (typeof image === "string") return ensureImage(engine, image, { pull, platform, signal: scope.signal });
  return ensureImage(engine, await build(scope, image), { pull: "never", signal: scope.signal });
}

async function build(scope: Scope, formula: Exclude<Image, string>): Promise<string> {
  const { image } = await startIn(scope, formula, { network: undefined, alias: undefined });
  if (typeof image === "string") return image;
  throw invalidOption("container(): image", `is the formula ${formula.name}, whose output has no \`image\`.`);
}

/** A mount as the engine must be told of it: a bind's source is a path of the engine's machine. */
async function onEngine(engine: Engine, mount: Mount): Promise<Mount> {
  if (mount.type !== "bind") return mount;
  const source = engine.pathOf(mount.source);
  // The engine's own socket is a path that this machine may lack.
  if (mount.source.endsWith("/docker.sock")) return { ...mount, source: source ?? mount.source };
  if (source === undefined) {
    const reason = engine.remote
      ? `the engine at ${engine.endpoint.url} runs on another machine, which cannot see it`
      : "this process runs in a container, and the engine sees only the files that are mounted into that one";
    const message = `Cannot bind ${mount.source}: ${reason}.\nCopy it in with \`files\` instead.`;
    throw new FormulaError("INVALID_OPTION", message, { path: mount.source });
  }
  await statSource(mount.source, `to mount at ${mount.target}`);
  return { ...mount, source };
}

/** The container's first host name for its neighbours, if it has one. The stack's key wins. */
export function aliasOf({ networks, temporaryNetworks }: Plan): string | undefined {
  return [...networks, ...temporaryNetworks].at(-1)?.aliases[0];
}

/** A hash of the image, the options that reach the engine and the files' contents, without the container's place. */
export async function digestContents(plan: Plan, options: ContainerOptions = plan.options): Promise<string> {
  const spec = toSpec(options, { image: plan.image.id, bindAddress: plan.engine.bindAddress });
  return digest(plan.engine.containers.identify(spec), options.beforeReady, await digestUploads(plan.uploads));
}
