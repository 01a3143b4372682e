// Scripts that make a database of their own, as sample databases and hand-written set-ups do.
import type { Site } from "@formulas/core/service";
import { column, isError, quoteName, withSession } from "../client.ts";
import type { MysqlConnection } from "../types.ts";
import type { Session } from "./session.ts";

const DATABASE_EXISTS = 1007;

/** The databases that have tables, apart from the server's own. */
function filled({ address }: Site<MysqlConnection>): Promise<{ own: boolean; others: string[] }> {
  return withSession(address, async (client) => {
    const [own] = await column(client, "SELECT DATABASE()");
    const names = await column(
      client,
      `SELECT DISTINCT TABLE_SCHEMA FROM information_schema.TABLES
       WHERE TABLE_SCHEMA NOT IN ('mysql', 'sys', 'information_schema', 'performance_schema') ORDER BY 1`,
    );
    return { own: names.includes(own ?? ""), others: names };
  });
}

/** The other databases that have tables, if the connection's own has none. */
export async function filledInstead(site: Site<MysqlConnection>): Promise<string[]> {
  const { own, others } = await filled(site);
  return own ? [] : others;
}

/** A session in which `CREATE DATABASE` may name the connection's own, as long as that has no tables. */
export function withOwnDatabase(session: Session, site: Site<MysqlConnection>): Session {
  if (site.attached) return session;
  const { database } = site.address;
  const name = Buffer.from(quoteName(database)).toString("latin1");
  return {
    backslashEscapes: () => session.backslashEscapes(),
    async execute(sql) {
      try {
        await session.execute(sql);
      } catch (error) {
        const isOurs = isError(error, DATABASE_EXISTS) && (error as Error).message.includes(`'${database}'`);
        if (!isOurs || (await filled(site)).own) throw error;
        // Made anew, it gets the script's character set.
        for (const step of [`DROP DATABASE ${name}`, sql, `USE ${name}`]) await session.execute(step);
      }
    },
  };
}
