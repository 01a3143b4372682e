// S3's API without the SDK, which only `connect()` needs, and which tests often mock.
import { createHash, createHmac } from "node:crypto";
import { formatUrl, type HttpAnswer, httpCall, readXml } from "@formulas/core/service";
import type { S3Address } from "./connection.ts";

/** A request about the bucket of an address, or one of its objects. */
interface Request {
  readonly key?: string;
  readonly query?: Readonly<Record<string, string>>;
  /** With names in lower case. */
  readonly headers?: Readonly<Record<string, string>>;
  readonly body?: string | Buffer;
  /** The failing statuses that are answers too. */
  readonly allow?: readonly number[];
}

export const endpointOf = ({ host, port, protocol }: S3Address): string => formatUrl("http", { host, port, protocol });

const escaped = (text: string): string =>
  encodeURIComponent(text).replace(/[!'()*]/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`);

/** The escaped path of a bucket or object. */
export function pathOf(bucket: string, key?: string): string {
  return ["", bucket, ...(key?.split("/") ?? [])].map(escaped).join("/");
}

/** Makes a signed request, and rejects with the server's words if it fails. */
export async function call(address: S3Address, method: string, request: Request = {}): Promise<HttpAnswer> {
  let answer = await signed(address, method, request, new Date());
  // A test may have set our clock, and a virtual machine's may be off.
  const serverTime = Date.parse(answer.header("date") ?? "");
  if (answer.status === 403 && Math.abs(serverTime - Date.now()) > 60_000)
    answer = await signed(address, method, request, new Date(serverTime));
  if (answer.status < 300 || request.allow?.includes(answer.status)) return answer;
  const error = readXml(answer.body);
  const words = `${error.textOf("Code") || `status ${answer.status}`} ${error.textOf("Message")}`.trim();
  throw Object.assign(new Error(`${method} ${pathOf(address.bucket, request.key)}: ${words}`), {
    status: answer.status,
  });
}

const sha256 = (data: string | Buffer): string => createHash("sha256").update(data).digest("hex");
const hmac = (key: string | Buffer, text: string): Buffer => createHmac("sha256", key).update(text).digest();
const sorted = (fields: Readonly<Record<string, string>>) =>
  Object.entries(fields).sort(([a], [b]) => (a < b ? -1 : 1));

/** Signature Version 4. */
function signed(address: S3Address, method: string, request: Request, time: Date): Promise<HttpAnswer> {
  const { key, query = {}, body = "" } = request;
  const endpoint = endpointOf(address);
  const path = pathOf(address.bucket, key);
  const search = sorted(query)
    .map((pair) => pair.map(escaped).join("="))
    .join("&");
  const stamp = time.toISOString().replace(/[-:]|\.\d+/g, "");
  const hash = sha256(body);
  const headers = { ...request.headers, "x-amz-content-sha256": hash, "x-amz-date": stamp };
  const fields = sorted({ ...headers, host: new URL(endpoint).host });
  const names = fields.map(([name]) => name).join(";");
  const canonical = [method, path, search, ...fields.map((pair) => pair.join(":")), "", names, hash].join("\n");
  const scope = [stamp.slice(0, 8), address.region, "s3", "aws4_request"];
  const secret = scope.reduce<string | Buffer>(hmac, `AWS4${address.password}`);
  const signature = hmac(secret, ["AWS4-HMAC-SHA256", stamp, scope.join("/"), sha256(canonical)].join("\n"));
  const credential = [address.username, ...scope].join("/");
  const authorization = `AWS4-HMAC-SHA256 Credential=${credential}, SignedHeaders=${names}, Signature=${signature.toString("hex")}`;
  return httpCall(endpoint, {
    method,
    path: search ? `${path}?${search}` : path,
    headers: { ...headers, authorization },
    body,
  });
}
