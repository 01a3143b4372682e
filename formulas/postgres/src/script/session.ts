import type { Client, DatabaseError } from "pg";

/** How the server answered a query of one or more statements. */
export interface Outcome {
  /** How many statements succeeded. */
  readonly completed: number;
  /** The values of the result that are not null, if they were asked for. */
  readonly values: readonly string[];
  readonly error?: DatabaseError;
}

/** What goes with a query. */
export interface Extras {
  /** The data for a `COPY … FROM STDIN`. */
  readonly rows?: AsyncIterable<Buffer>;
  readonly wantsValues?: boolean;
}

/** Sends bytes over a client's connection. `client.query` would re-encode them, keep every result, and refuse COPY. */
export class Session {
  /** Whether a transaction is open. */
  inTransaction = false;
  readonly client: Client;

  constructor(client: Client) {
    this.client = client;
  }

  /** Runs `bytes` as a simple query. An error of the server is a result; one of reading `rows` rejects. */
  async send(bytes: string, { rows, wantsValues }: Extras = {}): Promise<Outcome> {
    const { connection } = this.client;
    const values: string[] = [];
    let completed = 0;
    let error: DatabaseError | undefined;
    let copying: Promise<void> | undefined;
    await new Promise<void>((resolve) => {
      const finish = (ready?: { status: string }): void => {
        connection.off("readyForQuery", finish).off("end", finish);
        this.inTransaction = ready !== undefined && ready.status !== "I";
        resolve();
      };
      const ignore = (): void => {};
      connection.on("readyForQuery", finish).on("end", finish);
      this.client.query({
        submit: () => void this.#write("Q", Buffer.from(`${bytes}\0`, "latin1")),
        handleCommandComplete: () => completed++,
        handleDataRow: ({ fields }: { fields: (string | null)[] }) => {
          if (wantsValues) values.push(...fields.filter((field) => field !== null));
        },
        handleCopyInResponse: () => {
          copying = this.#copy(rows, () => error !== undefined);
          copying.catch(ignore);
        },
        handleError: (failure: DatabaseError) => {
          error = failure;
          // Only after an error of its own does the server say that it is ready again.
          if (failure.severity === undefined) finish();
        },
        handleRowDescription: ignore,
        handleEmptyQuery: ignore,
        handleCopyData: ignore,
        handleReadyForQuery: ignore,
      });
    });
    await copying;
    return { completed, values, error };
  }

  async #copy(rows: AsyncIterable<Buffer> | undefined, hasFailed: () => boolean): Promise<void> {
    try {
      if (!rows) throw new Error("the server asked for rows, but the script has none here.");
      for await (const chunk of rows) {
        if (hasFailed()) return;
        await this.#write("d", chunk);
      }
      await this.#write("c", Buffer.alloc(0));
    } catch (error) {
      await this.#write("f", Buffer.from("the rows could not be read\0"));
      throw error;
    }
  }

  // Resolves when the system has taken the bytes, so a slow server holds the reading back.
  #write(type: string, body: Buffer): Promise<unknown> {
    const header = Buffer.alloc(5, type);
    header.writeUInt32BE(body.length + 4, 1);
    return new Promise((resolve) => this.client.connection.stream.write(Buffer.concat([header, body]), resolve));
  }
}
