// HTTP over a plain socket: a test that intercepts `fetch` or `http` must not intercept a formula's own calls.
import { connect, isIP, type Socket } from "node:net";
import { connect as connectSecurely } from "node:tls";

/** One HTTP request. */
export interface HttpRequest {
  /** Default: `GET`. */
  readonly method?: string;
  /** The path with its query, already escaped. It is sent as it is, also with `..` in it. */
  readonly path: string;
  readonly headers?: Readonly<Record<string, string>>;
  readonly body?: string | Uint8Array;
}

/** A whole HTTP answer. */
export interface HttpAnswer {
  readonly status: number;
  /** Under their names as the server spells them. */
  readonly headers: readonly (readonly [name: string, value: string])[];
  /** The value of a header, whatever the case of its name. */
  header(name: string): string | undefined;
  readonly body: Buffer;
}

const SILENCE_LIMIT = 120_000;

/** Calls the server at an origin such as `http://127.0.0.1:8200`. No interceptor, proxy variable or fake timer affects it. */
export async function httpCall(origin: string, request: HttpRequest): Promise<HttpAnswer> {
  const { method = "GET", path, headers, body = "" } = request;
  const url = new URL(origin);
  const ours = { Connection: "close", "Content-Length": Buffer.byteLength(body) };
  const fields = Object.entries({ Host: url.host, ...headers, ...ours });
  const lines = [`${method} ${path} HTTP/1.1`, ...fields.map(([name, value]) => `${name}: ${value}`)];
  if (/\s/.test(path) || lines.some((line) => /[\r\n]/.test(line)))
    throw new Error("an HTTP request cannot have a space in its path, or a line break in a header.");
  const socket = open(url);
  socket.setTimeout(SILENCE_LIMIT, () => socket.destroy(new Error(`silent for ${SILENCE_LIMIT} ms`)));
  socket.write(Buffer.concat([Buffer.from(`${lines.join("\r\n")}\r\n\r\n`), Buffer.from(body)]));
  try {
    return await readAnswer(readerOf(socket), method);
  } finally {
    socket.destroy();
  }
}

function open(url: URL): Socket {
  const secure = url.protocol === "https:";
  const host = url.hostname.replace(/^\[|\]$/g, "");
  const place = { host, port: Number(url.port) || (secure ? 443 : 80) };
  return secure ? connectSecurely({ ...place, servername: isIP(host) ? undefined : host }) : connect(place);
}

/** Takes lines and runs of bytes from a socket. */
function readerOf(socket: Socket) {
  const chunks: AsyncIterator<Buffer> = socket[Symbol.asyncIterator]();
  let rest: Buffer = Buffer.alloc(0);

  /** `Infinity` stands for all until the connection ends. */
  async function bytes(count: number): Promise<Buffer> {
    const parts = [rest];
    for (let size = rest.length; size < count; ) {
      const { done, value } = await chunks.next();
      if (done && count === Infinity) break;
      if (done) throw new Error("the connection was closed");
      parts.push(value);
      size += value.length;
    }
    const all = parts.length > 1 ? Buffer.concat(parts) : rest;
    rest = all.subarray(Math.min(count, all.length));
    return all.subarray(0, count);
  }

  async function line(): Promise<string> {
    let text = "";
    while (!text.endsWith("\n")) text += (await bytes(rest.indexOf("\n") + 1 || rest.length || 1)).toString("latin1");
    return text.trimEnd();
  }

  return { bytes, line };
}

// It does not wait for the connection's end, which SeaweedFS now and then leaves for minutes.
async function readAnswer({ bytes, line }: ReturnType<typeof readerOf>, method: string): Promise<HttpAnswer> {
  const status = Number(/^HTTP\/1\.\d (\d{3})/.exec(await line())?.[1]);
  if (!status) throw new Error("the answer is not HTTP");
  const headers: [string, string][] = [];
  for (let text = await line(); text; text = await line())
    headers.push([text.slice(0, text.indexOf(":")), text.slice(text.indexOf(":") + 1).trim()]);
  const header = (name: string) => headers.find(([one]) => one.toLowerCase() === name.toLowerCase())?.[1];

  async function body(): Promise<Buffer> {
    if (method === "HEAD" || status === 204 || status === 304) return Buffer.alloc(0);
    if (!/chunked/i.test(header("transfer-encoding") ?? "")) return bytes(Number(header("content-length") ?? Infinity));
    const parts: Buffer[] = [];
    for (let size = Number.parseInt(await line(), 16); size > 0; size = Number.parseInt(await line(), 16)) {
      parts.push(await bytes(size));
      await line();
    }
    return Buffer.concat(parts);
  }

  return { status, headers, header, body: await body() };
}
