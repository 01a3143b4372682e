// Code in `init` names a database itself, as in `client.db("shop")`, and that need not be the connection's.
import type { Site } from "@formulas/core/service";
import { withClient } from "../client.ts";
import type { MongoConnection } from "../connection.ts";

const notTheUsers = /^(admin|config|local|formulas_.*)$/;

/** The other databases that have collections, if the connection's own has none. */
export function filledInstead({ address }: Site<MongoConnection>): Promise<string[]> {
  return withClient(address, async (client) => {
    // A database comes into being with its first collection.
    const names = (await client.db().admin().listDatabases({ nameOnly: true })).databases.map(({ name }) => name);
    return names.includes(address.database) ? [] : names.filter((name) => !notTheUsers.test(name));
  });
}
