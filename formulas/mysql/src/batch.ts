// A reset asks many small questions, and a round trip takes longer than most of their answers.
import type { Connection as Client } from "mysql2/promise";
import { errors, isError, rows } from "./client.ts";

type Rows = (string | null)[][];

interface Call {
  readonly queries: readonly string[];
  resolve(answers: Rows[] | Promise<Rows[]>): void;
  reject(error: unknown): void;
}

/** Keeps a round trip well below the server's largest packet. */
const MOST_CALLS = 50;

const gathering = new WeakMap<Client, Call[]>();

/**
 * The rows of each of several queries, in one round trip. Calls that are made together, as in `Promise.all`, share that
 * trip and run in their order. The queries must be safe to repeat, and the session must allow multiple statements.
 */
export function rowsOfEach(client: Client, queries: readonly string[]): Promise<Rows[]> {
  if (queries.length === 0) return Promise.resolve([]);
  const open = gathering.get(client);
  const calls = open && open.length < MOST_CALLS ? open : begin(client);
  return new Promise((resolve, reject) => calls.push({ queries, resolve, reject }));
}

function begin(client: Client): Call[] {
  const calls: Call[] = [];
  gathering.set(client, calls);
  // Tests may fake `queueMicrotask`.
  void Promise.resolve().then(() => {
    gathering.delete(client);
    return answer(client, calls);
  });
  return calls;
}

async function answer(client: Client, calls: readonly Call[]): Promise<void> {
  try {
    const answers = await send(
      client,
      calls.flatMap(({ queries }) => queries),
    );
    for (const { queries, resolve } of calls) resolve(answers.splice(0, queries.length));
  } catch (error) {
    // The server stops at the first error, and does not say whose it is. A wait for a lock is not worth repeating.
    const isFinal = calls.length === 1 || isError(error, errors.interrupted, errors.lockTimeout);
    for (const { queries, resolve, reject } of calls) {
      if (isFinal || (error as { fatal?: boolean }).fatal) reject(error);
      else resolve(send(client, queries));
    }
  }
}

async function send(client: Client, queries: readonly string[]): Promise<Rows[]> {
  const found = await rows(client, queries.join(";\n"));
  return queries.length === 1 ? [found] : (found as unknown as Rows[]);
}
