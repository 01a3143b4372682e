import type { Connection, Forkable, Restorable } from "@formulas/core";
import type { Address } from "@formulas/core/service";
import type { MongoClient, MongoClientOptions } from "mongodb";

/** A MongoDB database that is ready for writes. `connect()` gives a `MongoClient`, whose `db()` is this database. */
export interface MongoConnection extends Connection<MongoClientOptions, MongoClient>, Forkable, Restorable {
  /** The user to log in as. On a server that we started, it has the role `root`. */
  readonly username: string;
  /** That user's password. */
  readonly password: string;
  /** The name of the database. */
  readonly database: string;
  /** The database that holds the user: `authSource` in the URL. */
  readonly authDatabase: string;
}

export type MongoAddress = Address<MongoConnection>;
