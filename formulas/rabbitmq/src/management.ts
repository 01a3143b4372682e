// The management API.
import { formatUrl, httpCall } from "@formulas/core/service";
import type { RabbitmqSite } from "./connection.ts";

export const AMQP_PORT = 5672;
export const MANAGEMENT_PORT = 15672;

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
  const request = {
    method,
    path: `${api.pathname.replace(/\/(api\/?)?$/, "")}/api/${path.map(encodeURIComponent).join("/")}${query}`,
    headers: {
      Authorization: `Basic ${Buffer.from(`${username}:${password}`).toString("base64")}`,
      "Content-Type": "application/json",
    },
    body: body && JSON.stringify(body),
  };
  const answer = await httpCall(api.origin, request).catch((cause: Error) => {
    const remedy = site.attached ? " Enable the rabbitmq_management plugin, or give attach() `managementUrl`." : "";
    throw new Error(`the management API at ${api.origin} did not answer (${cause.message}).${remedy}`, { cause });
  });
  const { status } = answer;
  const text = answer.body.toString();
  if (status < 300) return text === "" ? (undefined as T) : JSON.parse(text);
  if (status === 404 && method === "DELETE") return undefined as T;
  const remedy = status === 401 ? ` The user ${username} needs the administrator tag.` : "";
  throw new Error(`${reasonIn(text) ?? `${api.origin} did not answer as RabbitMQ's management API does`}${remedy}`);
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
