import { rowsOfEach } from "../batch.ts";
import { errors, isError } from "../client.ts";
import type { Admin } from "../forks/admin.ts";

/** A table or sequence, with what the server notes of it unasked. `witness.ts` says how far that can be trusted. */
export interface Stamped {
  readonly name: string;
  /** Its `TABLE_TYPE`. */
  readonly type: string;
  readonly engine: string;
  readonly isVersioned: boolean;
  /** The times of its last ALTER and its last commit, and its counter. */
  readonly stamp: string;
  /** Whether the server remembers a commit. */
  readonly hasCommit: boolean;
  /** Whether any later commit or ALTER will alter `stamp`. */
  readonly isSettled: boolean;
  readonly hasHoles: boolean;
}

/** In seconds. The clock that stamps are taken from lags by a few ms. */
const CLOCK_LAG = 0.05;

/** The stamps of a database's tables. */
export async function readStamps(admin: Admin, database: string): Promise<Stamped[]> {
  const { client } = admin;
  const sql = `SELECT TABLE_NAME, TABLE_TYPE, ENGINE, CREATE_OPTIONS, IF(ENGINE = 'InnoDB', 0, DATA_FREE),
      UNIX_TIMESTAMP(CREATE_TIME), UNIX_TIMESTAMP(UPDATE_TIME), AUTO_INCREMENT
    FROM information_schema.TABLES WHERE TABLE_SCHEMA = ${client.escape(database)} AND TABLE_TYPE NOT IN ('VIEW', 'TEMPORARY')`;
  // The clock must be read first.
  const [{ now, mayStampWith }, [found = []]] = await Promise.all([readClock(admin), rowsOfEach(client, [sql])]);
  return found.map(([name, type, engine, options, free, altered, committed, counter]) => {
    const isStamped = engine === "InnoDB" && type !== "SEQUENCE" && !options?.includes("partitioned") && !!altered;
    const isPast = Math.max(Number(altered), Number(committed)) < Math.floor(now - CLOCK_LAG);
    return {
      name: String(name),
      type: String(type),
      engine: String(engine),
      isVersioned: type === "SYSTEM VERSIONED",
      stamp: [altered, committed, counter].join(),
      hasCommit: committed !== null,
      isSettled: isStamped && isPast && (committed === null || !mayStampWith(Number(committed))),
      hasHoles: Number(free) > 0,
    };
  });
}

/** The server's time, and whether a transaction that is open now may stamp a table with an earlier second. */
async function readClock({
  client,
  isMariadb,
}: Admin): Promise<{ now: number; mayStampWith(second: number): boolean }> {
  const time = (): Promise<number> => rowsOfEach(client, ["SELECT UNIX_TIMESTAMP(SYSDATE(6))"]).then(Number);
  if (!isMariadb) return { now: await time(), mayStampWith: () => false };
  const [now, [status], after] = await Promise.all([
    time(),
    // Unlike INNODB_TRX, the status is never stale. It takes the PROCESS privilege.
    rowsOfEach(client, ["SHOW ENGINE INNODB STATUS"]).catch((error: unknown) => {
      if (!isError(error, errors.privilegeDenied)) throw error;
      return [];
    }),
    time(),
  ]);
  const text = String(status ?? "... truncated");
  if (text.includes("... truncated")) return { now, mayStampWith: () => true };
  const ages = [...text.matchAll(/^---TRANSACTION .*?ACTIVE(?: \(PREPARED\))? (\d+) sec/gm)].map(([, age]) =>
    Number(age),
  );
  return {
    now,
    mayStampWith: (second) => ages.some((age) => second > now - age - 2 && second < after - age + 1),
  };
}
