// The official client reads the kubeconfig, and provides each kind of login, TLS and proxies.
import { existsSync } from "node:fs";
import type { Agent, RequestOptions } from "node:https";
import { reasonOf } from "@formulas/core/engine";
import type { KubeConfig } from "@kubernetes/client-node";
import type { Choice } from "../settings.ts";
import { failure } from "./failures.ts";

/** A namespace of a cluster, and how to log in to it. Plain JSON, without credentials. */
export interface Place extends Required<Choice> {
  readonly server: string;
}

const SERVICE_ACCOUNT = "/var/run/secrets/kubernetes.io/serviceaccount/token";

/** For how long a login is used before the client is asked again, which may run a program. */
const LOGIN_AGE = 60_000;

const unavailable = (message: string): Error => failure(message, { code: "ENGINE_UNAVAILABLE" });

async function loadClient(): Promise<typeof KubeConfig> {
  try {
    return (await import("@kubernetes/client-node")).KubeConfig;
  } catch (error) {
    const isMissing = reasonOf(error).includes("'@kubernetes/client-node'");
    const problem = isMissing ? "is not installed" : `does not load: ${reasonOf(error)}`;
    throw unavailable(
      `FORMULAS_ENGINE=kubernetes needs @kubernetes/client-node, which ${problem}.\nInstall it: npm install --save-dev @kubernetes/client-node@1`,
    );
  }
}

async function readConfig({ files, context }: Choice): Promise<KubeConfig> {
  const Config = await loadClient();
  const config = new Config();
  if (files.length === 0) {
    if (!process.env.KUBERNETES_SERVICE_HOST || !existsSync(SERVICE_ACCOUNT))
      throw unavailable("There is no kubeconfig, and this is not a pod with a service account.\nSet KUBECONFIG.");
    config.loadFromCluster();
  } else {
    const present = files.filter((file) => existsSync(file));
    if (present.length === 0) throw unavailable(`There is no kubeconfig at ${files.join(" or ")}.\nCheck KUBECONFIG.`);
    const parts = present.map((file) => readPart(new Config(), file));
    // As for `kubectl`, the first file to set a thing wins. In the client's own merge, the last context would.
    config.loadFromOptions({
      clusters: parts.flatMap((part) => part.clusters),
      users: parts.flatMap((part) => part.users),
      contexts: parts.flatMap((part) => part.contexts),
      currentContext: parts.find((part) => part.currentContext)?.currentContext ?? "",
    });
  }
  if (context) config.setCurrentContext(context);
  if (config.currentContext && config.getCurrentCluster()) return config;
  const problem = config.currentContext ? `no context "${config.currentContext}" with a cluster` : "no current context";
  const names = files.length > 0 ? config.contexts.map(({ name }) => name).join(", ") : "";
  const remedy = names
    ? `Set FORMULAS_KUBERNETES_CONTEXT to one of: ${names}.`
    : "Set KUBECONFIG to a file that has one.";
  throw unavailable(`There is ${problem} in ${files.join(" or ") || "this pod"}.\n${remedy}`);
}

function readPart(config: KubeConfig, file: string): KubeConfig {
  try {
    // One damaged entry must not keep the others from being used.
    config.loadFromFile(file, { onInvalidEntry: "filter" });
    return config;
  } catch (error) {
    // The further lines of the parser's message quote the file, which holds credentials.
    throw unavailable(`Cannot read the kubeconfig ${file}: ${reasonOf(error).split("\n")[0]}`);
  }
}

/** The cluster and namespace that a choice leads to. */
export async function findPlace(choice: Choice): Promise<Place> {
  const config = await readConfig(choice);
  const context = config.currentContext;
  const namespace = choice.namespace ?? (config.getContextObject(context)?.namespace?.trim() || "default");
  return { files: choice.files, context, namespace, server: config.getCurrentCluster()?.server ?? "" };
}

const logins = new Map<string, { readonly madeAt: number; readonly options: Promise<RequestOptions> }>();
const keyOf = ({ files, context, server }: Place): string => JSON.stringify([files, context, server]);

/** The options of a request that is logged in. */
export function loginTo(place: Place): Promise<RequestOptions> {
  const known = logins.get(keyOf(place));
  if (known && Date.now() - known.madeAt < LOGIN_AGE) return known.options;
  const options = logIn(place, known?.options);
  logins.set(keyOf(place), { madeAt: Date.now(), options });
  options.catch(() => forgetLogin(place));
  return options;
}

/** Has the next request log in anew. */
export function forgetLogin(place: Place): void {
  logins.delete(keyOf(place));
}

const configs = new Map<string, KubeConfig>();

// The file is read again, as a tool may have put a new token there. If it now leads elsewhere, what it said before counts.
async function currentConfig(place: Place): Promise<KubeConfig> {
  const earlier = configs.get(keyOf(place));
  const config = await readConfig(place).catch((error) => earlier ?? Promise.reject(error));
  const isHere = config.getCurrentCluster()?.server === place.server;
  // The earlier one remembers the token that a program gave it.
  if (earlier && (!isHere || config.exportConfig() === earlier.exportConfig())) return earlier;
  if (!isHere) throw unavailable(`The context "${place.context}" no longer leads to ${place.server}.`);
  configs.set(keyOf(place), config);
  return config;
}

async function logIn(place: Place, previous: Promise<RequestOptions> | undefined): Promise<RequestOptions> {
  const config = await currentConfig(place);
  const options: RequestOptions = {};
  await config.applyToHTTPSOptions(options).catch((error) => {
    throw unavailable(`Cannot log in with the context "${place.context}": ${reasonOf(error)}`);
  });
  // The client's own requests each make a new connection. Ours keep theirs, while the certificate is the same.
  const before = await previous?.catch(() => undefined);
  if (before && String(before.cert) === String(options.cert)) return { ...options, agent: before.agent };
  return { ...options, agent: Object.assign(options.agent as Agent, { keepAlive: true }) };
}
