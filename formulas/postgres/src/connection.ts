import type { Connection, Forkable, Restorable } from "@formulas/core";
import type { Client, ClientConfig } from "pg";

/** A Postgres database that is ready for queries. `config` is for `pg`, and `connect()` gives a `pg.Client`. */
export interface PostgresConnection extends Connection<ClientConfig, Client>, Forkable, Restorable {
  /** The user to log in as. On a server that we started, it is the superuser. */
  readonly username: string;
  /** That user's password. */
  readonly password: string;
  /** The name of the database. */
  readonly database: string;
  /** With `tls`, the server's certificate as PEM, for clients that do not take `config`. */
  readonly certificate?: string;
}
