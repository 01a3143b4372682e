import type { Forks, Site } from "@formulas/core/service";
import { sqlState, withClient } from "../client.ts";
import type { PostgresConnection } from "../connection.ts";
import { quoteName } from "../quoting.ts";
import { type Admin, administer, dropDatabase, evictAll, evictAloud, IN_USE } from "./admin.ts";
import { noReplication, type Replication, replicationQuery, sayMissing, slotStatements } from "./replication.ts";
import { creationOptions, type Traits, traitStatements, traitsQuery } from "./traits.ts";

/** A closed copy of a database, from which forks are cloned. */
export interface Template {
  readonly name: string;
  readonly traits: Traits;
  /** The database that it was copied from, and what no copy has of that. */
  readonly origin?: Replication & { readonly database: string };
}

const COPY_ATTEMPTS = 3;

/** Forks as clones of a template database. */
export const templateForks: Forks<PostgresConnection, Template> = {
  snapshot(site, name) {
    const source = site.address.database;
    return administer(site, { subject: name, source }, async (admin) => {
      await admin.client.query(`DROP DATABASE IF EXISTS ${quoteName(name)}`);
      await copyClosed(admin, source, name);
      const origin = { ...(await read<Replication>(admin, replicationQuery, source)), database: source };
      return { name, traits: await read<Traits>(admin, traitsQuery, source), origin };
    });
  },
  async create(site, name, template) {
    await administer(site, { subject: name }, async (admin) => {
      if (admin.isRetry) await dropDatabase(admin, name);
      await clone(site, admin, name, template);
    });
    sayMissing(template?.origin ?? noReplication);
    return { database: name };
  },
  async reset(site, target, template) {
    const { database } = target;
    await administer(site, { subject: database }, async (admin) => {
      await dropDatabase(admin, database);
      await clone(site, admin, database, template);
    });
    const { slots, subscriptions } = replicationOf(template, database);
    sayMissing({ slots: [], subscriptions });
    for (const statement of slotStatements(slots, [])) await withClient(target, (client) => client.query(statement));
  },
  drop(site, name) {
    return administer(site, { subject: name }, (admin) => dropDatabase(admin, name, evictAloud));
  },
};

/** The replication that a database made from `template` should have. A slot's name is unique on its server. */
export function replicationOf(template: Template | undefined, database: string): Replication {
  return template?.origin?.database === database ? template.origin : noReplication;
}

async function read<T>({ client }: Admin, query: string, database: string): Promise<T> {
  const { rows } = await client.query<{ json: string }>(query, [database]);
  if (!rows[0]) throw new Error(`database "${database}" does not exist`);
  return JSON.parse(rows[0].json) as T;
}

// Nobody can connect to the copy, so nobody can change it or hold up a clone.
async function copyClosed(admin: Admin, source: string, name: string): Promise<void> {
  const prepared = await admin.client.query("SELECT gid FROM pg_prepared_xacts WHERE database = $1", [source]);
  if (prepared.rows[0]) {
    throw new Error(`\`init\` left the transaction "${prepared.rows[0].gid}" prepared. Commit it or roll it back.`);
  }
  for (let attempt = 1; ; attempt++) {
    await evictAll(admin, source);
    try {
      await admin.client.query(
        `CREATE DATABASE ${quoteName(name)} TEMPLATE ${quoteName(source)} ALLOW_CONNECTIONS false ${admin.strategy}`,
      );
      return;
    } catch (error) {
      if (sqlState(error) !== IN_USE || attempt === COPY_ATTEMPTS) throw error;
    }
  }
}

async function clone(
  site: Site<PostgresConnection>,
  admin: Admin,
  name: string,
  template: Template | undefined,
): Promise<void> {
  const create = (source: string, options = ""): Promise<unknown> =>
    admin.client.query(`CREATE DATABASE ${quoteName(name)} TEMPLATE ${quoteName(source)} ${options} ${admin.strategy}`);
  if (template) {
    await create(template.name, creationOptions(template.traits));
    const statements = traitStatements(template.traits, name);
    if (statements.length > 0) await admin.client.query(statements.join(";"));
    return;
  }
  // An attached server's template1 may hold extensions that this user could not create. template0 is never in use.
  await create(site.attached ? "template1" : "template0").catch((error: unknown) => {
    if (sqlState(error) !== IN_USE) throw error;
    return create("template0");
  });
}
