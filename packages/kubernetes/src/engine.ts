// A cluster as core's engine. Each request is checked here, and carried out in the thread.
import { existsSync } from "node:fs";
import { debug, type Engine, type EngineClient, FormulaError, invalidOption } from "@formulas/core/engine";
import { besideUs } from "./beside-us.ts";
import { LOOPBACK } from "./cluster/names.ts";
import { checkAttachment, checkSpec, revealAll, toOrder } from "./order.ts";
import { checkHook, readChoice, readSettings, type Settings } from "./settings.ts";
import { callerFor, discover } from "./thread/client.ts";
import { unsupported } from "./unsupported.ts";

const found = new Map<string, Promise<Engine>>();

/** For `@formulas/core`: the cluster that the variables name, once it has answered. */
export async function findCluster(): Promise<Engine> {
  if (!existsSync(besideUs("thread.mjs"))) {
    const remedy = "Keep it out of the bundle: with esbuild, `--packages=external` or `--external:@formulas/*`.";
    throw new FormulaError("ENGINE_UNAVAILABLE", `@formulas/kubernetes seems to have been bundled.\n${remedy}`);
  }
  checkHook();
  const choice = readChoice();
  const settings = readSettings(choice.files);
  const key = JSON.stringify([choice, settings]);
  const engine = found.get(key) ?? discover(choice).then((place) => engineFor(place, settings));
  found.set(key, engine);
  engine.catch(() => found.delete(key));
  return engine;
}

function engineFor(place: Awaited<ReturnType<typeof discover>>, settings: Settings): Engine {
  const url = `kubernetes://${new URL(place.server).host}/${place.namespace}`;
  const source = place.files.length > 0 ? `the context "${place.context}"` : "the pod's service account";
  debug(`engine: ${url} (${source}), with ports ${settings.forwards ? "forwarded" : "at the pods' addresses"}`);
  return {
    ...clientFor({ url, cluster: { ...place, module: besideUs("index.cjs") } }, settings),
    source,
    unsupported,
    remote: true,
    host: LOOPBACK,
    bindAddress: LOOPBACK,
    pathOf: () => undefined,
    commandEnv: lacking("the docker command"),
    checkRights: () => callerFor(place, settings).call("checkRights", {}),
  };
}

/** For `@formulas/core`: the cluster at an endpoint that `findCluster` has given, in this process or another. */
export function clusterAt(endpoint: EngineClient["endpoint"]): EngineClient {
  return clientFor(endpoint, readSettings(endpoint.cluster?.files ?? []));
}

function lacking(feature: keyof typeof unsupported): () => never {
  return () => {
    throw invalidOption(`Kubernetes lacks ${feature}.`, unsupported[feature] ?? "");
  };
}

function clientFor(endpoint: EngineClient["endpoint"], settings: Settings): EngineClient {
  if (!endpoint.cluster) throw new TypeError(`${endpoint.url} is not a cluster's endpoint`);
  const { module: _module, ...place } = endpoint.cluster;
  const { call, stream } = callerFor(place, settings);
  const noImages = async (): Promise<never> => lacking("the docker command")();
  return {
    endpoint,
    containers: {
      async create(spec, labels) {
        checkSpec(spec, settings);
        return call("draft", { order: toOrder(spec), labels });
      },
      identify: (spec) => [{ ...toOrder(spec), secretWords: [], pull: undefined }, settings],
      start: (id, options) => call("start", { id }, options),
      stop: (id, grace) => call("stop", { id, grace }),
      signal: async () => lacking("restart")(),
      setPaused: async () => lacking("pause")(),
      state: (id, options) => call("state", { id }, options),
      checkHealth: (id) => call("checkHealth", { id }),
      waitForExit: (id, options) => call("waitForExit", { id }, options),
      exec: (id, command, options) => stream("exec", { ...command, id, env: revealAll(command.env) }, options),
      logs: ({ id }, { follow, tail, sinceTime }, options) => stream("logs", { id, follow, tail, sinceTime }, options),
      logPosition: async () => lacking("restart")(),
      upload: (id, entries, options) => call("upload", { id, entries }, options),
      download: (id, path) => stream("download", { id, path }),
    },
    images: { find: noImages, pull: noImages, remove: noImages },
    networks: {
      create: (name, labels) => call("createNetwork", { name, labels }),
      exists: (name) => call("hasNetwork", { name }),
      async join(network, id, aliases, options) {
        checkAttachment(network, aliases);
        await call("join", { network, id, aliases }, options);
      },
      leave: async () => lacking("the docker command")(),
    },
    volumes: { create: async () => lacking("named volumes")(), labels: async () => undefined },
    ports: {
      probe: (probe, options) => call("probePort", probe, options),
      probeHttp: (probe, options) => call("probeHttp", probe, options),
      tunnel: lacking("hostPorts"),
    },
    leases: {
      hold: ({ kind, id }, linger, spec) => call("hold", { kind, id, linger, order: spec && toOrder(spec) }),
      end: (owner) => call("endLease", { owner }),
    },
    list: (label, value, options) => call("list", { label, value }, options),
    remove: ({ kind, id }) => call("remove", { kind, id }),
    version: async () => ({ product: "kubernetes", apiVersion: await call("version", {}) }),
    // Our errors have their remedies in them.
    remedyFor: () => undefined,
  };
}
