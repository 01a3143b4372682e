import type { Connection as Client } from "mysql2/promise";
import { column, isError } from "../client.ts";

const SEQUENCE_RUN_OUT = 4084;

/** Makes the row of a MariaDB sequence say which value comes next. Otherwise it points past a cache of a thousand. */
export async function settleSequence(client: Client, sequence: string): Promise<void> {
  try {
    const [next] = await column(client, `SELECT NEXTVAL(${sequence})`);
    await client.query(`ALTER SEQUENCE ${sequence} RESTART WITH ${next}`);
  } catch (error) {
    if (!isError(error, SEQUENCE_RUN_OUT)) throw error;
  }
}
