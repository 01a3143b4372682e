// The storage APIs without the SDKs, of which only `connect()` needs one.
import { createHmac } from "node:crypto";
import { formatUrl, type HttpAnswer, httpCall, readXml, type XmlElement } from "@formulas/core/service";
import type { AzuriteAddress } from "./connection.ts";

export type StorageService = "blob" | "queue" | "table";

/** The headers of a request. */
export type Headers = Readonly<Record<string, string>>;

interface Request {
  /** Below the account, and not escaped. */
  readonly path?: string;
  readonly query?: Readonly<Record<string, string>>;
  readonly headers?: Headers;
  readonly body?: string | Buffer;
  /** The failing statuses that are answers too. */
  readonly allow?: readonly number[];
}

/** Calls one service, and rejects with the server's words if that fails. */
export type Api = (method: string, request?: Request) => Promise<HttpAnswer>;

/** The URL of one service of the account. */
export function endpointOf(address: AzuriteAddress, service: StorageService): string {
  const port = { blob: address.port, queue: address.queuePort, table: address.tablePort }[service];
  return formatUrl("http", { host: address.host, port, protocol: address.protocol, path: address.account });
}

const sorted = (fields: Headers) =>
  Object.entries(fields)
    .map(([name, value]) => [name.toLowerCase(), value] as const)
    .sort(([a], [b]) => a.localeCompare(b));

/** The API of one service, with requests signed by the account's key. */
export function apiOf(address: AzuriteAddress, service: StorageService): Api {
  const { account, accountKey } = address;
  return async (method, { path: below = "", query = {}, body = "", allow = [], ...request } = {}) => {
    const path = ["", account, ...below.split("/")].map(encodeURIComponent).join("/");
    const date = new Date().toUTCString();
    const headers: Headers = { ...request.headers, "x-ms-date": date, "x-ms-version": "2021-10-04" };
    const resource = `/${account}${path}`;
    // "Shared Key" for blobs and queues, of whose eleven standard headers we send two, and its short form for tables.
    const signed =
      service === "table"
        ? [date, resource]
        : [
            ...[method, "", "", Buffer.byteLength(body) || "", "", headers["content-type"], "", "", "", "", "", ""],
            ...sorted(headers).flatMap((pair) => (pair[0].startsWith("x-ms-") ? [pair.join(":")] : [])),
            resource,
            ...sorted(query).map((pair) => pair.join(":")),
          ];
    const signature = createHmac("sha256", Buffer.from(accountKey, "base64"))
      .update(signed.join("\n"))
      .digest("base64");
    const search = Object.entries(query).map((pair) => pair.map(encodeURIComponent).join("="));
    const answer = await httpCall(endpointOf(address, service), {
      method,
      path: search.length > 0 ? `${path}?${search.join("&")}` : path,
      headers: { ...headers, authorization: `SharedKey${service === "table" ? "Lite" : ""} ${account}:${signature}` },
      body,
    });
    const { status } = answer;
    if (status < 300 || allow.includes(status)) return answer;
    const words = readXml(answer.body).textOf("Message").split("\n")[0] || answer.header("x-ms-error-code");
    throw Object.assign(new Error(`${method} ${service} ${below}: ${words ?? `status ${status}`}`), { status });
  };
}

/** The elements of this name on all pages of a listing. */
export async function listAll(api: Api, name: string, { path = "", query }: Request = {}): Promise<XmlElement[]> {
  const found: XmlElement[] = [];
  for (let marker = ""; ; ) {
    const page = readXml(
      (await api("GET", { path, query: { ...query, comp: "list", ...(marker && { marker }) } })).body,
    );
    found.push(...page.all(name));
    marker = page.textOf("NextMarker");
    if (!marker) return found;
  }
}

/** The headers that set an item's metadata. */
export function metadataOf(item: XmlElement): Headers {
  return Object.fromEntries(
    (item.all("Metadata")[0]?.children ?? []).map(({ name, text }) => [`x-ms-meta-${name}`, text]),
  );
}
