// OpenSearch's API without its client, which only `connect()` needs.
import { formatUrl, httpCall } from "@formulas/core/service";
import type { OpensearchAddress } from "./connection.ts";

/** The server's account of a failure. */
export interface Failure {
  readonly reason?: string;
  readonly caused_by?: Failure;
}

export const urlOf = ({ host, port, protocol }: OpensearchAddress): string =>
  formatUrl("http", { host, port, protocol });

/** A failure with its causes. */
export function wordsOf({ reason, caused_by }: Failure): string {
  return [reason, caused_by && wordsOf(caused_by)].filter(Boolean).join(": ");
}

/** Calls the API at an escaped path. A text is sent as it is. Reading or deleting what is not there gives `{}`. */
export async function call<T>(
  address: OpensearchAddress,
  method: string,
  path: string,
  body?: object | string,
): Promise<T> {
  const answer = await httpCall(urlOf(address), {
    method,
    path,
    headers: { "Content-Type": "application/json" },
    body: typeof body === "string" ? body : JSON.stringify(body),
  });
  const { status } = answer;
  if (status === 404 && ["GET", "DELETE"].includes(method)) return {} as T;
  const isJson = answer.header("content-type")?.includes("json");
  const json = isJson ? JSON.parse(String(answer.body)) : {};
  if (isJson && status < 300) return json;
  const words = typeof json.error === "object" ? wordsOf(json.error) : json.error;
  throw Object.assign(new Error(words ?? `${method} ${path} was answered with ${status}.`), { status });
}
