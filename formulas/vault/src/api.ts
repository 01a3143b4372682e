// Vault's HTTP API.
import { formatUrl, httpCall, sleep } from "@formulas/core/service";
import type { VaultAddress } from "./connection.ts";

/** The JSON object that Vault takes or gives. */
export type Fields = Record<string, unknown>;

const SET_UP_LIMIT = 10;

export const endpointOf = ({ host, port, protocol }: VaultAddress): string =>
  formatUrl("http", { host, port, protocol });

/** Calls the API at a path below `/v1/`. Reading what is not there gives `undefined`. */
export async function call<T = Fields>(
  address: VaultAddress,
  method: "GET" | "POST" | "DELETE",
  path: string,
  { body, query = "" }: { readonly body?: object | undefined; readonly query?: string } = {},
): Promise<T | undefined> {
  const request = {
    method,
    path: `/v1/${path.replace(/^\//, "").split("/").map(encodeURIComponent).join("/")}${query}`,
    headers: { "X-Vault-Token": address.password },
    body: JSON.stringify(body),
  };
  for (const deadline = process.uptime() + SET_UP_LIMIT; ; await sleep(10)) {
    const { status, body: answer } = await httpCall(endpointOf(address), request);
    if (status === 204 || (status === 404 && method === "GET")) return undefined;
    if (status < 300) return JSON.parse(String(answer));
    // A store of version 2 refuses all calls for a moment after it is mounted.
    if (/non-versioned to versioned/.test(String(answer)) && process.uptime() < deadline) continue;
    throw Object.assign(new Error(`Vault answered ${method} ${path} with ${status}: ${reasonIn(answer)}`), { status });
  }
}

function reasonIn(answer: Buffer): string {
  try {
    return (JSON.parse(String(answer)).errors as string[]).join(" ").replace(/\s+/g, " ").trim();
  } catch {
    return String(answer).trim();
  }
}

/** The `data` of what is at a path. */
export async function read<T = Fields>(address: VaultAddress, path: string, query = ""): Promise<T | undefined> {
  return (await call<{ data: T }>(address, "GET", path, { query }))?.data;
}

/** The names in a folder. Those of folders end with a slash. */
export async function list(address: VaultAddress, path: string): Promise<string[]> {
  return (await read<{ keys?: string[] }>(address, path, "?list=true"))?.keys ?? [];
}
