import type { Service, ServiceOptions } from "@formulas/core";
import { defineService, invalidOption, type Rule, rule } from "@formulas/core/service";
import { version } from "../package.json";
import type { MongoConnection } from "./connection.ts";
import { driver } from "./driver.ts";
import { image } from "./image.ts";
import { dataPath, serverContainer } from "./server/container.ts";
import { prepare } from "./server/prepare.ts";
import { survivesRestart } from "./server/warm-starts.ts";

/** Options of `mongo()`. */
export interface MongoOptions extends ServiceOptions<MongoConnection> {
  /** The database. Default: `"test"`. */
  readonly database?: string;
  /** The database that holds the user. Default: `"admin"`. */
  readonly authDatabase?: string;
  /** Runs as a replica set of one, which transactions and change streams need: `true` (the default), `false` or its name. */
  readonly replicaSet?: boolean | string;
}

const defaults = { username: "test", database: "test", authDatabase: "admin", replicaSet: true };

function databaseRule(...reserved: string[]): Rule {
  const name = rule.text(
    'a name of up to 63 bytes, without spaces or any of / \\ . " $',
    (text) => /^[^\s/\\."$]+$/.test(text) && text.isWellFormed() && Buffer.byteLength(text) < 64,
  );
  return rule.refine(
    name,
    (text: string) => reserved.includes(text.toLowerCase()) && `cannot be "${text}", which is reserved.`,
  );
}

/** A MongoDB server in a container. `mongo.attach()` is for one that already runs. */
export const mongo: Service<MongoConnection, MongoOptions> = defineService({
  name: "mongo",
  packageVersion: version,
  driver,
  image,
  majors: { from: 6 },
  defaults,
  options: {
    // The driver escapes these two wrongly in a login.
    username: rule.text("a name without , or =", (text) => /^[^,=]+$/.test(text) && text.isWellFormed()),
    database: databaseRule("admin", "local", "config", "formulas_snapshot"),
    authDatabase: databaseRule("local"),
    replicaSet: rule.either(rule.boolean(), rule.text('a name like "rs0"', /^\w[\w-]*$/)),
  },
  check({ args = [] }) {
    const taken = args.find((arg) => /^--(replSet|keyFile|port)(=|$)/.test(arg));
    if (!taken) return;
    const remedy = "Name the set with `replicaSet`, and fix the host's port with `container.ports`.";
    throw invalidOption("mongo(): args", `cannot hold ${taken}, which the formula sets. ${remedy}`);
  },
  login: ({ username, password, database, authDatabase }) => ({ username, password, database, authDatabase }),
  data: { path: dataPath, unused: ["/data/configdb"], keepAfter: "TERM", beforeKeep: survivesRestart },
  container: serverContainer,
  prepare,
  fromContainer: ({ env }) => ({
    username: env.MONGO_INITDB_ROOT_USERNAME ?? "",
    password: env.MONGO_INITDB_ROOT_PASSWORD ?? "",
    database: env.MONGO_INITDB_DATABASE || "test",
    authDatabase: "admin",
  }),
});
