import type { Socket } from "node:net";
import type { Client, ClientConfig } from "pg";
import { configOf, type PostgresAddress } from "./address.ts";

const LOGIN_TIMEOUT = 20_000;
const GOODBYE_TIMEOUT = 1_000;

/** Loads `pg`, which importing the formula must not do. */
export async function loadClient(): Promise<typeof Client> {
  return (await import("pg")).Client;
}

/** Opens a client that is logged in, or rejects and leaves no socket open. */
export async function connect(address: PostgresAddress, extra?: Pick<ClientConfig, "options">): Promise<Client> {
  const client = new (await loadClient())({ ...configOf(address), ...extra });
  // When the server goes, queries reject. Unheard, this event would end the whole process too.
  client.on("error", () => {});
  const socket = socketOf(client);
  // A socket's own timer is out of reach of a test's fake ones.
  socket.setTimeout(LOGIN_TIMEOUT, () => socket.destroy(new Error("the server did not answer the login")));
  try {
    await client.connect();
  } catch (error) {
    socketOf(client).destroy();
    throw error;
  }
  socket.setTimeout(0).removeAllListeners("timeout");
  return client;
}

/** Closes a client, also one that is closed already, or whose server is gone or paused. */
export async function close(client: Client): Promise<void> {
  const socket = socketOf(client);
  socket.setTimeout(GOODBYE_TIMEOUT, () => socket.destroy());
  await client.end();
}

/** Runs `work` with a client of its own. */
export async function withClient<T>(address: PostgresAddress, work: (client: Client) => Promise<T>): Promise<T> {
  const client = await connect(address);
  return work(client).finally(() => close(client));
}

/** The SQLSTATE of an error from the server. */
export function sqlState(error: unknown): string | undefined {
  const { code, severity } = (error ?? {}) as { code?: string; severity?: string };
  return severity === undefined ? undefined : code;
}

/** Whether the server turned a login down for good: a wrong password, user or database, or TLS that cannot work. */
export function isRefusal(error: unknown): boolean {
  const words = error instanceof Object && "message" in error ? String(error.message) : "";
  return /^(28|3D|42)/.test(sqlState(error) ?? "") || /^SASL:|does not support SSL|certificate/.test(words);
}

/** Whether an error means that the session has ended, or never began. */
export function isCutOff(error: unknown): boolean {
  const { severity } = error as { severity?: string };
  return severity === undefined || severity === "FATAL";
}

/** The socket of a client. */
export function socketOf(client: Client): Socket {
  return client.connection.stream as Socket;
}
