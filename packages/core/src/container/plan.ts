import { type Engine, findEngine } from "../engine/engine.ts";
import type { Upload } from "../engine/thread/archives.ts";
import { FormulaError } from "../errors/formula-error.ts";
import { contextOf } from "../formula/context.ts";
import { digest } from "../formula/identity.ts";
import { startIn } from "../formula/scope.ts";
import type { Scope } from "../formula/types.ts";
import { ensureImage, type LocalImage } from "../image/pull.ts";
import { isPrivateNetwork } from "../network/network.ts";
import { invalidOption } from "../options/rules.ts";
import { lingerOf } from "../sharing/terms.ts";
import { createOptions } from "./create-options.ts";
import { digestUploads, listUploads, statSource } from "./files.ts";
import type { ContainerOptions, Image } from "./types.ts";

/** A network that a container is on, and its host names there. */
export interface Attachment {
  readonly name: string;
  readonly aliases: readonly string[];
}

/** All that is settled before a container is made or joined. */
export interface Plan {
  readonly engine: Engine;
  readonly options: ContainerOptions;
  readonly image: LocalImage;
  readonly uploads: readonly Upload[];
  /** The networks that it is made on. */
  readonly networks: readonly Attachment[];
  /** The networks of this process that a shared container joins for as long as they last. */
  readonly visits: readonly Attachment[];
  /** Set if it is shared. */
  readonly linger?: number;
}

/** Reads the files, finds the engine, and gets the image and the networks. */
export async function planContainer(scope: Scope, options: ContainerOptions): Promise<Plan> {
  const context = contextOf(scope);
  const uploads = await listUploads(options.files ?? []);
  const engine = await findEngine();
  await checkBinds(engine, options);
  const key = context.alias && context.network?.claim(context.alias);
  const [image, stackNetwork] = await Promise.all([getImage(scope, engine, options), context.network?.name()]);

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
  const visits = linger === undefined ? [] : all.filter(({ name }) => isPrivateNetwork(name));
  return { engine, options, image, uploads, networks: all.filter((one) => !visits.includes(one)), visits, linger };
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

async function checkBinds(engine: Engine, { mounts = [] }: ContainerOptions): Promise<void> {
  for (const mount of mounts) {
    if (mount.type !== "bind") continue;
    if (engine.remote) {
      const problem = `Cannot bind ${mount.source}: the engine at ${engine.endpoint.url} runs on another machine, which cannot see it.`;
      throw new FormulaError("INVALID_OPTION", `${problem}\nCopy it in with \`files\` instead.`, {
        path: mount.source,
      });
    }
    // Where the engine runs in a VM, its own socket is a path that this machine lacks.
    if (!mount.source.endsWith("/docker.sock")) await statSource(mount.source, `to mount at ${mount.target}`);
  }
}

/** The container's first host name for its neighbours, if it has one. The stack's key wins. */
export function aliasOf({ networks, visits }: Plan): string | undefined {
  return [...networks, ...visits].at(-1)?.aliases[0];
}

/** A hash of the image, the create request and the files' contents, without the container's place. */
export async function digestContents(plan: Plan, options: ContainerOptions = plan.options): Promise<string> {
  const request = createOptions(options, { image: plan.image.id, bindAddress: plan.engine.bindAddress });
  return digest(request, options.beforeReady, await digestUploads(plan.uploads));
}
