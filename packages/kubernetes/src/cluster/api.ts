// Requests to the API server. One that gets no answer, or is told to come back later, is made again.
import { type IncomingMessage, request as plainRequest } from "node:http";
import { request as secureRequest } from "node:https";
import { text } from "node:stream/consumers";
import { setTimeout as delay } from "node:timers/promises";
import type { CoreV1Event, V1EndpointSlice, V1Job, V1Pod, V1Secret, V1Service } from "@kubernetes/client-node";
import type { Settings } from "../settings.ts";
import { ifStatus, refused, toFailure, unreachable } from "./failures.ts";
import { forgetLogin, loginTo, type Place } from "./login.ts";

/** A cluster, and how to use it. */
export interface Cluster {
  readonly place: Place;
  readonly settings: Settings;
}

interface Kinds {
  pods: V1Pod;
  secrets: V1Secret;
  services: V1Service;
  events: CoreV1Event;
  jobs: V1Job;
  endpointslices: V1EndpointSlice;
}

type Query = Readonly<Record<string, string | number | boolean | readonly string[] | undefined>>;

/** One request. */
export interface Request {
  readonly path: string;
  readonly method?: "POST" | "PATCH" | "DELETE";
  readonly query?: Query;
  readonly body?: unknown;
  readonly signal?: AbortSignal;
  /** How long the server may stay silent, in ms; 0 for no limit once it has begun to answer. */
  readonly silence?: number;
}

const SILENCE = 20_000;

/** For how long a request is made again, in ms, unless the lease is shorter. */
const PATIENCE = 30_000;

const groups: Partial<Record<keyof Kinds, string>> = {
  jobs: "apis/batch/v1",
  endpointslices: "apis/discovery.k8s.io/v1",
};

/** The path of a kind of object in our namespace, or of what lies below that. */
export function pathOf({ place }: Cluster, kind: keyof Kinds, ...below: string[]): string {
  return `/${groups[kind] ?? "api/v1"}/${["namespaces", place.namespace, kind, ...below].map(encodeURIComponent).join("/")}`;
}

/** A request's URL. The server's may have a path of its own, as Rancher's has. */
export function urlOf({ server }: Place, { path, query = {} }: Request): URL {
  const url = new URL(server.replace(/\/+$/, "") + path);
  for (const [name, value] of Object.entries(query))
    for (const one of [value ?? []].flat()) url.searchParams.append(name, String(one));
  return url;
}

const clockLeads = new Map<string, number>();

/** The present by the cluster's clock, in ms. It is up to a second behind. */
export function clusterTime({ server }: Place): number {
  return Date.now() + (clockLeads.get(server) ?? 0);
}

/** Makes a request once, and gives the answer as it comes. A no is thrown. */
export async function open(place: Place, request: Request): Promise<IncomingMessage> {
  const { method, body, signal, silence = SILENCE } = request;
  const login = await loginTo(place);
  const url = urlOf(place, request);
  const type = method === "PATCH" ? "application/merge-patch+json" : "application/json";
  const payload = Buffer.from(body === undefined ? "" : JSON.stringify(body));
  const headers = {
    ...login.headers,
    "user-agent": "formulas",
    "content-type": type,
    "content-length": payload.length,
  };
  const response = await new Promise<IncomingMessage>((resolve, reject) => {
    const options = { ...login, method, headers, signal, timeout: silence || SILENCE };
    const call = (url.protocol === "http:" ? plainRequest : secureRequest)(url, options, (answer) => {
      call.setTimeout(silence);
      resolve(answer);
    });
    // So that a log whose connection has died without a sign breaks, and is taken up again.
    call.setSocketKeepAlive(true, 15_000);
    call.on("timeout", () => call.destroy(new Error(`no answer in ${options.timeout} ms`)));
    call.on("error", reject).end(payload);
  });
  const { statusCode = 0, headers: { date = "" } = {} } = response;
  if (Date.parse(date)) clockLeads.set(place.server, Date.parse(date) - Date.now());
  if (statusCode < 300) return response;
  if (statusCode === 401) forgetLogin(place);
  throw refused(statusCode, await text(response));
}

/** Whether an error says nothing about the request, so that a later try may work. */
export function isPassing(error: unknown): boolean {
  const { status, code, refusal, message } = toFailure(error);
  if (status === undefined) return !code && !refusal;
  // Pods that are made at one moment contend for their quota's count, and a new namespace gets its account a moment later.
  if (/Operation cannot be fulfilled on resourcequotas|status unknown for quota/.test(message)) return true;
  if (/error looking up service account .*\/default/.test(message)) return true;
  return [429, 502, 503, 504].includes(status) || (status === 500 && /etcd|leader|storage|timeout/i.test(message));
}

/** Repeats `attempt` through an outage of up to `patience` ms. */
export async function persist<T>(
  { place, settings }: Cluster,
  attempt: () => Promise<T>,
  signal?: AbortSignal,
  patience = Math.min(settings.lease, PATIENCE),
): Promise<T> {
  const began = Date.now();
  for (let tries = 0; ; tries++) {
    try {
      return await attempt();
    } catch (error) {
      signal?.throwIfAborted();
      // A token may have run out since the login.
      const { status } = toFailure(error);
      if (!isPassing(error) && !(status === 401 && tries === 0)) throw error;
      if (Date.now() - began >= patience) throw status && status < 500 ? error : unreachable(place.server, error);
    }
    // At random, so that many clients do not all come back at once.
    await delay(Math.min(50 * 2 ** tries, 1000) * (0.5 + Math.random()), undefined, { signal });
  }
}

/** Makes a request, and gives the JSON of its answer. */
export function send<T>(cluster: Cluster, request: Request, patience?: number): Promise<T> {
  const attempt = async (): Promise<T> => JSON.parse(await text(await open(cluster.place, request)));
  return persist(cluster, attempt, request.signal, patience);
}

/** The cluster's version. It asks only once, so that a cluster which is not there is known at once. */
export async function version(place: Place): Promise<string> {
  try {
    return JSON.parse(await text(await open(place, { path: "/version", silence: 10_000 }))).gitVersion;
  } catch (error) {
    throw toFailure(error).code ? error : unreachable(place.server, error);
  }
}

/** Creates an object. */
export function create<Kind extends keyof Kinds>(
  cluster: Cluster,
  kind: Kind,
  body: Kinds[Kind],
): Promise<Kinds[Kind]> {
  // Otherwise a misspelt field from the hook would be dropped without a word.
  return send(cluster, { method: "POST", path: pathOf(cluster, kind), query: { fieldValidation: "Strict" }, body });
}

/** Creates an object whose name is unique. If it is there already, the answer to an earlier try was lost. */
export async function createOnce<Kind extends keyof Kinds>(
  cluster: Cluster,
  kind: Kind,
  body: Kinds[Kind],
): Promise<void> {
  await create(cluster, kind, body).catch((error) => {
    if (toFailure(error).refusal !== "exists already") throw error;
  });
}

/** The objects that match, and the version of the cluster's state from which to watch them. */
export function list<Kind extends keyof Kinds>(
  cluster: Cluster,
  kind: Kind,
  query: Query,
  signal?: AbortSignal,
  patience?: number,
): Promise<{ items: Kinds[Kind][]; metadata: { resourceVersion?: string } }> {
  return send(cluster, { path: pathOf(cluster, kind), query, signal }, patience);
}

/** Deletes an object, unless it has gone, or `uid` says that another has its name by now. */
export async function remove(
  cluster: Cluster,
  kind: keyof Kinds,
  name: string,
  { uid, seconds = 0 }: { uid?: string; seconds?: number } = {},
): Promise<void> {
  const body = { propagationPolicy: "Background", gracePeriodSeconds: seconds, preconditions: { uid } };
  await send(cluster, { method: "DELETE", path: pathOf(cluster, kind, name), body }).catch(ifStatus(404, 409));
}
