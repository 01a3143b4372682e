import { connect as dial, type Socket } from "node:net";
import type { Connection as Client, ConnectionOptions } from "mysql2/promise";
import { accessOf, type MysqlAddress } from "./address.ts";

const GOODBYE_TIMEOUT = 1000;
const BINARY_CHARSET = 63;

const sockets = new WeakMap<Client, Socket>();

/** The numbers of the server's errors that we act on. */
export const errors = {
  databaseDenied: 1044,
  loginDenied: 1045,
  unknownDatabase: 1049,
  unknownColumn: 1054,
  syntax: 1064,
  hostDenied: 1130,
  tableDenied: 1142,
  columnDenied: 1143,
  unknownTable: 1146,
  lockTimeout: 1205,
  deadlock: 1213,
  privilegeDenied: 1227,
  wrongValue: 1231,
  invalidText: 1300,
  interrupted: 1317,
  invalidView: 1356,
  incorrectText: 1366,
  routineDenied: 1370,
  needsSuperForBinaryLog: 1419,
  socketLoginOnly: 1698,
  readOnlyDatabase: 3989,
} as const;

/** Loads `mysql2`, which importing the formula must not do. */
export function loadClient(): Promise<typeof import("mysql2/promise")> {
  return import("mysql2/promise");
}

/** Opens a client that is logged in, or rejects and leaves no socket open. */
export async function connect(config: ConnectionOptions): Promise<Client> {
  const { createConnection } = await loadClient();
  // A socket of our own, since mysql2 has no way to end one whose server does not answer.
  const stream = dial({ host: config.host, port: Number(config.port), noDelay: true, keepAlive: true });
  stream.on("error", () => {});
  try {
    const client = await createConnection({ connectTimeout: 20_000, ...config, stream });
    // When the server goes, queries reject. Unheard, this event would end the whole process too.
    client.on("error", () => {});
    sockets.set(client, stream);
    return client;
  } catch (error) {
    stream.destroy();
    throw error;
  }
}

/** Opens a client for the formula's own work, whose session is like one of the command-line client. */
export function openSession(address: MysqlAddress, options?: ConnectionOptions): Promise<Client> {
  // With IGNORE_SPACE, names such as `count` are reserved, and routines keep it in their SQL mode.
  return connect({ ...accessOf(address), flags: ["-IGNORE_SPACE", "-LOCAL_FILES"], trace: false, ...options });
}

/** Runs `work` in a session of its own. */
export async function withSession<T>(address: MysqlAddress, work: (client: Client) => Promise<T>): Promise<T> {
  const client = await openSession(address);
  try {
    return await work(client);
  } finally {
    void close(client);
  }
}

/** Closes a client, also one that is busy, closed already, or whose server is gone or paused. */
export async function close(client: Client): Promise<void> {
  const socket = sockets.get(client);
  if (!socket || socket.destroyed) return;
  const closed = new Promise((resolve) => socket.once("close", resolve));
  // A socket's own timer is out of reach of a test's fake ones.
  socket.setTimeout(GOODBYE_TIMEOUT, () => socket.destroy());
  client.end().catch(() => {});
  await closed;
}

/** Sets whether an open client keeps the process alive. */
export function keepProcessAlive(client: Client, keeps: boolean): void {
  sockets.get(client)?.[keeps ? "ref" : "unref"]();
}

/** Runs a statement that is given as bytes. The server reads them in the session's `character_set_client`. */
export async function sendBytes(client: Client, sql: Buffer): Promise<void> {
  const { charsetNumber } = client.config;
  // With this, mysql2 sends each character as one byte.
  client.config.charsetNumber = BINARY_CHARSET;
  try {
    await client.query(sql.toString("latin1"));
  } finally {
    client.config.charsetNumber = charsetNumber;
  }
}

/** The rows of a query, each as an array of text. */
export async function rows<Row extends (string | null)[] = string[]>(
  client: Client,
  sql: string,
  values?: unknown[],
): Promise<Row[]> {
  const [found] = await client.query({ sql, values, rowsAsArray: true, typeCast: (field) => field.string("utf8") });
  return found as unknown as Row[];
}

/** Sets variables of the session. */
export async function applySettings(
  client: Client,
  settings: Readonly<Record<string, string | number>>,
): Promise<void> {
  const names = Object.keys(settings).map((name) => `${name} = ?`);
  if (names.length > 0) await client.query(`SET ${names.join(", ")}`, Object.values(settings));
}

/** The first value in each row of a query. */
export async function column(client: Client, sql: string, values?: unknown[]): Promise<string[]> {
  return (await rows<[string]>(client, sql, values)).map(([value]) => value);
}

/** Whether an error is one of these of the server's. */
export function isError(error: unknown, ...numbers: number[]): boolean {
  return numbers.includes((error as { errno?: number } | undefined)?.errno ?? 0);
}

/** Whether the server turned a login down for good: a wrong password, user or database, or TLS that cannot work. */
export function isRefusal(error: unknown): boolean {
  const { databaseDenied, loginDenied, unknownDatabase, hostDenied, socketLoginOnly } = errors;
  return (
    isError(error, databaseDenied, loginDenied, unknownDatabase, hostDenied, socketLoginOnly) ||
    /SSL|PUBLIC_KEY|AUTH|SECURE_TRANSPORT/.test((error as { code?: string } | undefined)?.code ?? "")
  );
}

/** A name in backticks, or several of them joined with dots. */
export function quoteName(...names: string[]): string {
  return names.map((name) => `\`${name.replaceAll("`", "``")}\``).join(".");
}
