// A claim on a logical database is a function library named after it. Loading one is atomic, every client of the
// server sees it, and it is no key: FLUSHALL leaves it, and a fork holds nothing of ours.
import type { Redis } from "ioredis";
import { says } from "../client.ts";

/** The name of the library that claims a database. */
export function libraryOf(database: number | string): string {
  return `formulas_database_${database}`;
}

// The function has the fork's name, and tells which database that is, and whether its keys are ours to remove.
function source(name: string, database: number, isOurs: boolean): string {
  return `#!lua name=${libraryOf(database)}
redis.register_function{
  function_name = '${name}',
  callback = function() return {${database}, ${Number(isOurs)}} end,
  flags = {'no-writes'},
}`;
}

/** Claims a database for the fork `name` and selects it, unless it is claimed already or holds keys. */
export async function claim(client: Redis, name: string, database: number): Promise<boolean> {
  await client.select(database);
  if ((await client.dbsize()) > 0) return false;
  try {
    await client.function("LOAD", source(name, database, false));
  } catch (error) {
    if (says(error, /already exists/)) return false;
    if (!cannotClaim(error)) throw error;
    throw new Error("forks need Redis 7 or later, and a user who may run FUNCTION and FCALL_RO.", { cause: error });
  }
  // Only a database that was seen empty under the claim is ever flushed, wherever this process dies.
  const isEmpty = (await client.dbsize()) === 0;
  if (isEmpty) await client.function("LOAD", "REPLACE", source(name, database, true));
  else await client.function("DELETE", libraryOf(database));
  return isEmpty;
}

/** Whether a fork holds this database. */
export async function isClaimed(client: Redis, database: number): Promise<boolean> {
  return (await client.function("LIST", "LIBRARYNAME", libraryOf(database))).length > 0;
}

/** Empties the database of the fork `name`, if it has one, and gives it up. */
export async function release(client: Redis, name: string): Promise<void> {
  const held = await client.fcall_ro(name, 0).catch((error: unknown) => {
    if (!says(error, /Function not found/) && !cannotClaim(error)) throw error;
  });
  if (!held) return;
  const [database, isOurs] = held as [number, number];
  if (isOurs) {
    await client.select(database);
    await client.flushdb("ASYNC");
  }
  await client.function("DELETE", libraryOf(database));
}

function cannotClaim(error: unknown): boolean {
  return says(error, /unknown command|^NOPERM/);
}
