// The few calls of JetStream's API that a reset needs. They are plain requests, so they need no further library.
import type { NatsConnection as Client, MsgHdrs } from "@nats-io/transport-node";

const TIMEOUT = 20_000;
const NO_SUCH_MESSAGE = 10_037;

/** What the server says of a stream. */
export interface StreamInfo {
  readonly config: { readonly name: string; readonly storage: string } & Readonly<Record<string, unknown>>;
  readonly state: { readonly messages: number; readonly last_seq: number; readonly last_ts: string };
}

/** What the server says of a consumer. */
export interface ConsumerInfo {
  readonly name: string;
  readonly config: object;
  readonly delivered: { readonly consumer_seq: number };
  readonly num_ack_pending: number;
  readonly num_waiting: number;
  readonly push_bound?: boolean;
}

/** A stream with its consumers. */
export interface Stream extends StreamInfo {
  readonly consumers: readonly ConsumerInfo[];
}

/** A stored message, with its headers and data in base64. */
export interface Message {
  readonly seq: number;
  readonly subject: string;
  readonly hdrs?: string;
  readonly data?: string;
}

/** Sends a request that JetStream answers, and gives the answer or throws the error in it. */
export async function request<T>(
  client: Client,
  subject: string,
  body: string | Uint8Array,
  headers?: MsgHdrs,
): Promise<T> {
  const reply = await client.request(subject, body, { timeout: TIMEOUT, headers });
  const answer = reply.data.length > 0 ? reply.json<{ error?: { description: string; err_code: number } }>() : {};
  if (!answer.error) return answer as T;
  throw Object.assign(new Error(`${answer.error.description} (${subject})`), { code: answer.error.err_code });
}

/** Calls the API. */
export function call<T>(client: Client, path: string, body?: object): Promise<T> {
  return request(client, `$JS.API.${path}`, body ? JSON.stringify(body) : "");
}

async function list<T>(client: Client, path: string, field: string): Promise<T[]> {
  const all: T[] = [];
  for (;;) {
    const page = await call<Record<string, T[] | null> & { total: number }>(client, path, { offset: all.length });
    all.push(...(page[field] ?? []));
    if (all.length >= page.total || !page[field]?.length) return all;
  }
}

/** All streams, or none on a server without JetStream. */
export async function listStreams(client: Client): Promise<Stream[]> {
  if (!client.info?.jetstream) return [];
  const streams = await list<StreamInfo>(client, "STREAM.LIST", "streams");
  return Promise.all(
    streams.map(async (info) => ({
      ...info,
      consumers: await list<ConsumerInfo>(client, `CONSUMER.LIST.${info.config.name}`, "consumers"),
    })),
  );
}

/** A stream's messages, in order. */
export async function readMessages(client: Client, stream: string): Promise<Message[]> {
  const messages: Message[] = [];
  for (;;) {
    const seq = (messages.at(-1)?.seq ?? 0) + 1;
    try {
      const next = await call<{ message: Message }>(client, `STREAM.MSG.GET.${stream}`, { seq, next_by_subj: ">" });
      messages.push(next.message);
    } catch (error) {
      if ((error as { code?: number }).code === NO_SUCH_MESSAGE) return messages;
      throw error;
    }
  }
}
