// The management API, over a plain socket: a test that intercepts `fetch` or `http` must not intercept this.
import { connect, isIP } from "node:net";
import { connect as connectSecurely } from "node:tls";
import { formatUrl } from "@formulas/core/service";
import type { RabbitmqSite } from "./connection.ts";

export const AMQP_PORT = 5672;
export const MANAGEMENT_PORT = 15672;
const ANSWER_TIMEOUT = 120_000;

type Method = "GET" | "PUT" | "POST" | "DELETE";

function apiOf({ address, attached, ports }: RabbitmqSite): URL {
  if (typeof attached?.managementUrl === "string") return new URL(attached.managementUrl);
  // Beside any other port than the usual one, the usual management port may be another broker's.
  const port = ports?.[MANAGEMENT_PORT] ?? (address.port === AMQP_PORT ? MANAGEMENT_PORT : undefined);
  if (port !== undefined) return new URL(formatUrl("http", { host: address.host, port }));
  throw new Error(
    `this needs the management API, whose address is not known. Give attach() \`managementUrl\`, or publish the container's port ${MANAGEMENT_PORT}.`,
  );
}

/** Calls the API at the path with these segments, and gives its JSON. Deleting what is not there succeeds. */
export async function call<T>(
  site: RabbitmqSite,
  method: Method,
  path: readonly string[],
  { body, query = "" }: { readonly body?: object; readonly query?: string } = {},
): Promise<T> {
  const api = apiOf(site);
  const { username, password } = site.address;
  const content = body ? JSON.stringify(body) : "";
  // In HTTP/1.0 the answer is never chunked, and ends with the connection.
  const request = [
    `${method} ${api.pathname.replace(/\/(api\/?)?$/, "")}/api/${path.map(encodeURIComponent).join("/")}${query} HTTP/1.0`,
    `Host: ${api.host}`,
    `Authorization: Basic ${Buffer.from(`${username}:${password}`).toString("base64")}`,
    "Content-Type: application/json",
    `Content-Length: ${Buffer.byteLength(content)}`,
    "",
    content,
  ];
  const answer = await exchange(api, request.join("\r\n")).catch((cause: Error) => {
    const remedy = site.attached ? " Enable the rabbitmq_management plugin, or give attach() `managementUrl`." : "";
    throw new Error(`the management API at ${api.origin} did not answer (${cause.message}).${remedy}`, { cause });
  });
  const status = Number(/^HTTP\/1\.\d (\d+)/.exec(answer)?.[1]);
  const text = answer.slice(answer.indexOf("\r\n\r\n") + 4);
  if (status < 300) return text === "" ? (undefined as T) : JSON.parse(text);
  if (status === 404 && method === "DELETE") return undefined as T;
  const remedy = status === 401 ? ` The user ${username} needs the administrator tag.` : "";
  throw new Error(`${reasonIn(text) ?? `${api.origin} did not answer as RabbitMQ's management API does`}${remedy}`);
}

function exchange(api: URL, request: string): Promise<string> {
  const secure = api.protocol === "https:";
  const host = api.hostname.replace(/^\[|\]$/g, "");
  const place = { host, port: Number(api.port) || (secure ? 443 : 80) };
  return new Promise((resolve, reject) => {
    const socket = secure ? connectSecurely({ ...place, servername: isIP(host) ? undefined : host }) : connect(place);
    const chunks: Buffer[] = [];
    socket.setTimeout(ANSWER_TIMEOUT, () => socket.destroy(new Error(`silent for ${ANSWER_TIMEOUT} ms`)));
    socket.on("data", (chunk: Buffer) => chunks.push(chunk));
    socket.on("error", reject);
    socket.on("close", () =>
      chunks.length > 0 ? resolve(Buffer.concat(chunks).toString()) : reject(new Error("the connection was closed")),
    );
    socket.write(request);
  });
}

function reasonIn(text: string): string | undefined {
  try {
    const { reason } = JSON.parse(text) as { reason?: unknown };
    const words = typeof reason === "string" ? reason : JSON.stringify(reason);
    // The server escapes for HTML, and prints some reasons as Erlang's binaries: <<"text">>.
    const plain = words
      .replaceAll("&lt;", "<")
      .replaceAll("&gt;", ">")
      .replace(/^<<"(.*)">>$/s, "$1");
    return `${plain
      .replace(/<<\\?"|\\?">>/g, '"')
      .replace(/(\\n|\s)+/g, " ")
      .trim()
      .replace(/\.$/, "")}.`;
  } catch {
    return undefined;
  }
}
