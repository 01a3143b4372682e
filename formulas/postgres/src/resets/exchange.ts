import type { Client } from "pg";

/** The rows of one statement, as the server's own text. Null is the empty string. */
export type Rows = readonly (readonly string[])[];

/** What the server answered to some statements. */
export interface Reply {
  /** The rows of each statement. */
  readonly results: readonly Rows[];
  /** For each statement, its data, if it is a `COPY … TO STDOUT` that found rows. */
  readonly copies: readonly (Buffer | undefined)[];
}

interface CopyConnection {
  sendCopyFromChunk(chunk: Buffer): void;
  endCopyFrom(): void;
}

const CHUNK = 1024 * 1024;

/** Sends statements as one query. `client.query` would refuse COPY, and parse values as the user has told `pg` to. */
export function exchange(client: Client, statements: readonly string[], input: readonly Buffer[] = []): Promise<Reply> {
  const results: Rows[] = [];
  const copies: (Buffer | undefined)[] = [];
  const unsent = [...input];
  let rows: string[][] = [];
  let chunks: Buffer[] = [];
  return new Promise((resolve, reject) => {
    client.query({
      submit: () => client.connection.query(statements.join(";\n")),
      handleDataRow: ({ fields }: { fields: (string | null)[] }) => rows.push(fields.map((field) => field ?? "")),
      // The chunk is a view of a buffer that `pg` goes on to use.
      handleCopyData: ({ chunk }: { chunk: Buffer }) => chunks.push(Buffer.from(chunk)),
      handleCopyInResponse(connection: CopyConnection) {
        const data = unsent.shift() ?? Buffer.alloc(0);
        for (let at = 0; at < data.length; at += CHUNK) connection.sendCopyFromChunk(data.subarray(at, at + CHUNK));
        connection.endCopyFrom();
      },
      handleCommandComplete() {
        copies.push(chunks.length > 0 ? Buffer.concat(chunks) : undefined);
        results.push(rows);
        [rows, chunks] = [[], []];
      },
      handleError: reject,
      handleReadyForQuery: () => resolve({ results, copies }),
      handleRowDescription() {},
      handleEmptyQuery() {},
    });
  });
}
