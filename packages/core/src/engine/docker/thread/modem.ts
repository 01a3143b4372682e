// dockerode's transport, replaced. Its own never settles a request whose response is cut, follows redirects away
// from our connections, and formats each request for a debug log whether that is on or not.
import { type Agent, type IncomingMessage, request } from "node:http";
import { stringify } from "node:querystring";
import type { Readable } from "node:stream";
import { broken, unreachable } from "./failure.ts";

/** A request, as dockerode describes it. A path that ends in `?` takes the options as its query too. */
export interface Dial {
  readonly path: string;
  readonly method: string;
  readonly options?: object;
  readonly statusCodes: Readonly<Record<number, unknown>>;
  readonly abortSignal?: AbortSignal;
  readonly authconfig?: object;
  readonly file?: Readable;
  readonly isStream?: boolean;
  readonly hijack?: boolean;
  readonly allowEmpty?: boolean;
}

/** Where requests go. `base` is what comes before each path, such as `/v1.45`. */
export interface Route {
  readonly agent: Agent;
  readonly host: string;
  readonly base: string;
}

/** The object that dockerode sends its requests through. */
export function modemFor(route: Route): object {
  return {
    dial(dial: Dial, callback: (error: unknown, answer?: unknown) => void): void {
      send(route, dial).then((answer) => callback(null, answer), callback);
    },
  };
}

/** Makes a request, and gives the body as JSON, or else the stream or the socket that the request asks for. */
export async function send(route: Route, dial: Dial): Promise<unknown> {
  const response = await respond(route, dial);
  const { statusCode } = response;
  if (statusCode === undefined) return response;
  const accepted = dial.statusCodes[statusCode] === true;
  if (accepted && dial.isStream) return response;
  const chunks: Buffer[] = [];
  try {
    for await (const chunk of response) chunks.push(chunk);
  } catch (error) {
    throw broken(error);
  }
  const text = Buffer.concat(chunks).toString().trim();
  const body = parsed(text);
  if (accepted) return body;
  const words = body?.message ?? (text.slice(0, 300) || `HTTP status ${statusCode}`);
  // The engine's own refusals are JSON. This one is from a proxy in front of it, as Docker Desktop has.
  if (!body?.message && [502, 503, 504].includes(statusCode)) throw unreachable(words);
  throw Object.assign(new Error(words), { statusCode });
}

function parsed(text: string): { message?: string } | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function respond(route: Route, dial: Dial): Promise<IncomingMessage> {
  const { method, file, authconfig, abortSignal: signal } = dial;
  const {
    abortSignal: _signal,
    authconfig: _auth,
    _query,
    _body,
    ...plain
  } = { ...dial.options } as Record<string, object>;
  const fields = Object.entries(_query ?? plain).filter(([, value]) => value !== undefined);
  const query = fields.map(([name, value]) => [name, isRecord(value) ? JSON.stringify(value) : value]);
  const path =
    route.base + dial.path.replace(/\?$/, () => (query.length ? `?${stringify(Object.fromEntries(query))}` : ""));
  const json = method === "POST" ? JSON.stringify(_body ?? plain) : undefined;
  const body = json === "{}" && !dial.allowEmpty ? undefined : json;
  const headers = {
    Host: route.host,
    ...((file || body) && { "Content-Type": file ? "application/x-tar" : "application/json" }),
    ...(authconfig && { "X-Registry-Auth": toHeader(authconfig) }),
    ...(dial.hijack && { Connection: "Upgrade", Upgrade: "tcp" }),
  };
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const call = request({ agent: route.agent, method, path, headers });
    // Only while the request is open: afterwards, its connection may serve another one.
    const abort = (): void => void call.destroy(signal?.reason);
    signal?.addEventListener("abort", abort);
    call.on("close", () => signal?.removeEventListener("abort", abort));
    let answered = false;
    call.on("response", (response) => {
      answered = true;
      resolve(response.on("error", () => {}));
    });
    call.on("upgrade", (_, socket, head) => {
      if (head.length > 0) socket.unshift(head);
      resolve(socket.on("error", () => {}) as never);
    });
    call.on("error", (error) => {
      // A kept connection may have died while it was idle. Only what is safe to ask twice is asked again.
      const again = call.reusedSocket && !answered && !signal?.aborted && ["GET", "DELETE"].includes(method);
      if (again) resolve(respond(route, dial));
      else reject(signal?.aborted ? signal.reason : broken(error));
    });
    if (!file) call.end(body);
    else file.on("error", (error) => call.destroy(void reject(error))).pipe(call);
  });
}

function isRecord(value: unknown): boolean {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

// URL-safe, but with the padding that the engine insists on.
function toHeader(credentials: object): string {
  return Buffer.from(JSON.stringify(credentials)).toString("base64").replaceAll("+", "-").replaceAll("/", "_");
}
