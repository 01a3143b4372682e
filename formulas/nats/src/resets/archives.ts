// JetStream's own backup of a stream in files. It keeps sequence numbers, times and each consumer's position.
import type { NatsConnection as Client } from "@nats-io/transport-node";
import { load } from "../client.ts";
import { call, request } from "./api.ts";

/** The backup of one stream. */
export interface Archive {
  readonly config: object;
  readonly state: object;
  readonly chunks: readonly Uint8Array[];
}

/** Takes the backup of a stream. */
export async function takeArchive(client: Client, stream: string): Promise<Archive> {
  const inbox = (await load()).createInbox();
  const parts = client.subscribe(inbox);
  const { config, state } = await call<Archive>(client, `STREAM.SNAPSHOT.${stream}`, { deliver_subject: inbox });
  const chunks: Uint8Array[] = [];
  for await (const part of parts) {
    if ((part.headers?.code ?? 0) >= 300) break;
    if (part.data.length === 0) return { config, state, chunks };
    chunks.push(Uint8Array.from(part.data));
    part.respond();
  }
  throw new Error(`the backup of the stream ${stream} was cut short.`);
}

/** Makes a stream that does not exist from its backup. */
export async function restoreArchive(client: Client, stream: string, { chunks, ...about }: Archive): Promise<void> {
  const { deliver_subject: subject } = await call<{ deliver_subject: string }>(
    client,
    `STREAM.RESTORE.${stream}`,
    about,
  );
  for (const chunk of [...chunks, ""]) await request(client, subject, chunk);
}
