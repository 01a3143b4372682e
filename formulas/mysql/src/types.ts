import type { Connection, Forkable, Restorable, Secret, ServiceOptions } from "@formulas/core";
import type { Connection as Client, ConnectionOptions } from "mysql2/promise";

/** A database of MySQL or MariaDB. `config` is for `mysql2`, and `connect()` gives its promise-based connection. */
export interface MysqlConnection extends Connection<ConnectionOptions, Client>, Forkable, Restorable {
  /** The user to log in as. On a server that we started, it has all privileges. */
  readonly username: string;
  /** That user's password. */
  readonly password: string;
  /** The name of the database. Empty if the attached server was given without one. */
  readonly database: string;
  /** The password of `root`. Missing on an attached server, unless its container states it. */
  readonly rootPassword?: string;
}

/** Options of `mysql()` and `mariadb()`. */
export interface MysqlOptions extends ServiceOptions<MysqlConnection> {
  /** The name of the database. Default: `"test"`. */
  readonly database?: string;
  /** The password of `root`. Default: the same as `password`. */
  readonly rootPassword?: string | Secret;
}
