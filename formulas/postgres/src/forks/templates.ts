import type { Forks, Site } from "@formulas/core/service";
import { sqlState } from "../client.ts";
import type { PostgresConnection } from "../connection.ts";
import { quoteName } from "../quoting.ts";
import { type Admin, administer, dropDatabase, evict, evictAloud, IN_USE } from "./admin.ts";
import { creationOptions, readTraits, type Traits, traitStatements } from "./traits.ts";

/** A closed copy of a database, from which forks are cloned. */
interface Template {
  readonly name: string;
  readonly traits: Traits;
}

const COPY_ATTEMPTS = 3;

/** Forks as clones of a template database. */
export const templateForks: Forks<PostgresConnection, Template> = {
  snapshot(site, name) {
    const source = site.address.database;
    return administer(site, { subject: name, source }, async (admin) => {
      await admin.client.query(`DROP DATABASE IF EXISTS ${quoteName(name)}`);
      await copyClosed(admin, source, name);
      return { name, traits: await readTraits(admin.client, source) };
    });
  },
  async create(site, name, template) {
    await administer(site, { subject: name }, async (admin) => {
      if (admin.isRetry) await dropDatabase(admin, name);
      await clone(site, admin, name, template);
    });
    return { database: name };
  },
  reset(site, { database }, template) {
    return administer(site, { subject: database }, async (admin) => {
      await dropDatabase(admin, database);
      await clone(site, admin, database, template);
    });
  },
  drop(site, name) {
    return administer(site, { subject: name }, (admin) => dropDatabase(admin, name, evictAloud));
  },
};

// Nobody can connect to the copy, so nobody can change it or hold up a clone.
async function copyClosed(admin: Admin, source: string, name: string): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    await evict(admin, source);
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
