import { StringDecoder } from "node:string_decoder";
import { mask } from "../base/secrets/mask.ts";
import { defaultStopTimeout } from "../base/settings.ts";
import { engineHas } from "../container/binds.ts";
import { ensureImage } from "../container/image.ts";
import type { Inspection, PullPolicy } from "../container/types.ts";
import type { Engine as OwnEngine } from "../engine/engine.ts";
import { ifMissing, refusalOf } from "../engine/errors.ts";
import { findEngine as findOwnEngine } from "../engine/find.ts";
import type { Scope } from "../formula/types.ts";
import { type DockerCommand, type DockerResult, runDocker } from "./docker-command/run.ts";
import { type ContainerHandle, type HandleOptions, openHandle } from "./handle.ts";
import { type Ownership, ownership } from "./ownership.ts";

/** A container engine that has answered, as far as the packages beside core use it. */
export interface Engine extends Ownership {
  readonly url: string;
  /** How it was found. */
  readonly source: string;
  /** Whether it runs on another machine, which cannot see our files. */
  readonly remote: boolean;
  /** Its address to publish ports on; empty for all. */
  readonly bindAddress: string;
  /** Its path for one of our files, or `undefined` if it cannot see that file. */
  pathOf(path: string): string | undefined;
  /** Where `pathOf` knows none, whether it has that very path all the same. It tries with a container of `image`, unstarted. */
  sees(scope: Scope, path: string, image: string): Promise<boolean>;
  identify(): Promise<{ readonly apiVersion: string; readonly podman: boolean }>;
  /** Set for a Kubernetes cluster, which has no `docker` command and no images to look up. */
  readonly cluster?: {
    /** Says that we have all the rights that we need, or throws with those we lack. */
    checkRights(): Promise<string>;
  };

  /** Runs the `docker` command on it. The time-out, an abort and the owner's death each end that, with its plugins. */
  docker(scope: Scope, command: DockerCommand): Promise<DockerResult>;

  /** Pulls an image as the policy says, from the mirror if there is one. `reference` is its name on the engine. */
  ensureImage(
    image: string,
    options?: { readonly pull?: PullPolicy; readonly platform?: string; readonly signal?: AbortSignal },
  ): Promise<{ readonly id: string; readonly reference: string }>;
  /** The id of the image with this name, if there is one. */
  imageId(image: string, signal?: AbortSignal): Promise<string | undefined>;

  /** The containers, networks and volumes that have a label. */
  list(label: string, value?: string): Promise<Labelled[]>;
  has(kind: "network" | "volume", name: string): Promise<boolean>;

  /** What it knows of a container, or `undefined` if that has gone. */
  inspect(id: string): Promise<Inspection | undefined>;
  /** A container's log so far, masked, in pieces. It is empty if the container has gone or keeps none. */
  logs(container: Inspection, tail?: number): AsyncIterable<string>;
  /** A container that another program has started. Nothing is waited for, or removed on its account. */
  openContainer(scope: Scope, id: string, options: HandleOptions): Promise<ContainerHandle>;
  /** Removes a container. With `gently`, it first gets the grace of `FORMULAS_STOP_TIMEOUT`. */
  removeContainer(id: string, options?: { readonly gently?: boolean }): Promise<void>;
  joinNetwork(network: string, id: string, aliases: readonly string[]): Promise<void>;
  leaveNetwork(network: string, id: string): Promise<void>;
}

/** A container, network or volume with its labels. */
export interface Labelled {
  readonly kind: "container" | "network" | "volume";
  readonly id: string;
  readonly name: string;
  readonly labels: Readonly<Record<string, string>>;
}

/** Finds the engine, or throws `ENGINE_UNAVAILABLE` with each place that was tried. */
export async function findEngine(): Promise<Engine> {
  const engine = await findOwnEngine();
  const { endpoint, source, remote, bindAddress, pathOf, containers, networks, checkRights } = engine;
  return {
    ...ownership(engine),
    url: endpoint.url,
    source,
    remote,
    bindAddress,
    pathOf,
    cluster: checkRights && { checkRights },
    sees: (scope, path, image) => engineHas(scope, engine, path, image),
    async identify() {
      const { product, apiVersion } = await engine.version();
      return { apiVersion, podman: product === "podman" };
    },
    docker: (scope, command) => runDocker(scope, engine, command),
    ensureImage: (image, options) => ensureImage(engine, image, options),
    imageId: async (image, signal) => (await engine.images.find(image, undefined, { signal }))?.id,
    list: (label, value) => engine.list(label, value),
    has: async (kind, name) =>
      kind === "volume" ? (await engine.volumes.labels(name)) !== undefined : networks.exists(name),
    inspect: async (id) => (await containers.state(id).catch(ifMissing))?.inspection,
    logs: (container, tail) => maskedLog(engine, container, tail),
    openContainer: (scope, id, options) => openHandle(scope, engine, id, options),
    async removeContainer(id, { gently } = {}) {
      const grace = gently ? defaultStopTimeout() : 0;
      if (grace > 0) await containers.stop(id, grace).catch(() => {});
      await engine.remove({ kind: "container", id });
    },
    joinNetwork: (network, id, aliases) => networks.join(network, id, aliases),
    leaveNetwork: (network, id) => networks.leave(network, id),
  };
}

const LINE_LIMIT = 1024 * 1024;

// Each piece ends with a line, so that no secret is cut in two.
async function* maskedLog(engine: OwnEngine, { Id, Config }: Inspection, tail?: number): AsyncGenerator<string> {
  const decoder = new StringDecoder("utf8");
  let rest = "";
  try {
    for await (const frames of engine.containers.logs({ id: Id, tty: Config.Tty }, { tail })) {
      rest += decoder.write(Buffer.concat(frames.map(({ data }) => data)));
      const end = rest.lastIndexOf("\n") + 1 || (rest.length > LINE_LIMIT ? rest.length : 0);
      yield mask(rest.slice(0, end));
      rest = rest.slice(end);
    }
  } catch (error) {
    // Some logging drivers keep nothing.
    if (refusalOf(error) !== "not supported") ifMissing(error);
  }
  yield mask(rest + decoder.end());
}
