import { randomInt } from "node:crypto";
import { type Forks, invalidOption, type Site } from "@formulas/core/service";
import type { Redis } from "ioredis";
import { withClient } from "../client.ts";
import type { RedisAttachOptions, RedisConnection } from "../types.ts";
import { claim, isClaimed, libraryOf, release } from "./claims.ts";
import { type Contents, readContents, writeContents } from "./contents.ts";

/** A server has 16 by default, and an application may use any of those. */
const USUAL_DATABASES = 16;

/** Forks as logical databases. */
export const databaseForks: Forks<RedisConnection, Contents> = {
  snapshot: (site) => withClient(site.address, readContents),

  create: (site, name, contents = []) =>
    withClient(site.address, async (client) => {
      const candidates = site.attached ? listed(site) : await spare(client);
      // Each process begins somewhere else, so that few tries meet a claim.
      const first = randomInt(candidates.length || 1);
      for (const database of [...candidates.slice(first), ...candidates.slice(0, first)]) {
        if (!(await claim(client, name, database))) continue;
        if (contents.length > 0) await writeContents(client, contents);
        return { database };
      }
      throw new Error(
        site.attached
          ? `each of the databases ${candidates.join(", ")} holds keys or another fork. List more in \`databases\`, or stop some forks.\nIf a machine went down with a fork open, empty that database and run FUNCTION DELETE ${libraryOf("<number>")}.`
          : `all ${candidates.length} spare logical databases are in use. Stop some forks, or raise --databases in \`args\`.`,
      );
    }),

  reset: (site, target, contents = []) =>
    withClient(target, async (client) => {
      if (site.attached && !(await isClaimed(client, target.database))) {
        throw new Error("the server has lost our claim on this database, so its keys may be someone else's.");
      }
      await writeContents(client, contents);
    }),

  drop: (site, name) => withClient(site.address, (client) => release(client, name)),
};

function listed({ attached, address }: Site<RedisConnection>): number[] {
  const { databases = [] } = attached as RedisAttachOptions;
  const others = databases.filter((database) => database !== address.database);
  if (others.length > 0) return others;
  throw invalidOption(
    "attach(): databases",
    `must list the logical databases that \`init\` and forks may use, other than the attached one (${address.database}), such as { databases: [13, 14, 15] }.`,
  );
}

async function spare(client: Redis): Promise<number[]> {
  const [, setting] = (await client.config("GET", "databases")) as string[];
  const count = Number(setting);
  const first = count > 2 * USUAL_DATABASES ? USUAL_DATABASES : 1;
  return Array.from({ length: count - first }, (_, index) => first + index);
}
