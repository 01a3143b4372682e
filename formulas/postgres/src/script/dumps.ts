// A dump describes the server that it came from. These are the differences from ours that must not stop it.
import type { DatabaseError } from "pg";
import type { Query } from "./reader.ts";
import { nameOf } from "./splitter.ts";

/** Who and where a script runs. */
export interface Seat {
  readonly username: string;
  readonly database: string;
  /** Whether the server is someone else's. */
  readonly isAttached: boolean;
}

/** What to do about a statement that failed. */
export type Mend = "skip" | { readonly createRole: string };

const NO_PRIVILEGE = "42501";
const ownership = /^alter .* owner to /;
const access = /^(grant|revoke|alter default privileges|set session authorization|comment on (extension|schema))\b/;

/** Whether a dump's statement would make, drop or change the very database or user that the connection is for. */
export function concernsOurLogin({ words, origin }: Query, seat: Seat): boolean {
  if (!origin.dump) return false;
  const outline = words.join(" ");
  if (/^(create|drop) database /.test(outline)) return nameOf(words[words[2] === "if" ? 4 : 2]) === seat.database;
  if (/^(create|drop) role /.test(outline)) return nameOf(words.at(-1)) === seat.username;
  return words[0] === "alter" && words[1] === "role" && words[3] === "with" && nameOf(words[2]) === seat.username;
}

/** Says so if a dump would fill another database, and leave the one that the user gets by default empty. */
export function misdirection({ words, origin }: Query, seat: Seat): string | undefined {
  if (origin.dump !== "database" || seat.database !== "postgres" || words[1] !== "database") return undefined;
  if (words[0] !== "create" && words[0] !== "drop") return undefined;
  const name = JSON.stringify(nameOf(words[words[2] === "if" ? 4 : 2]));
  return `this dump fills the database ${name}, but the connection is for "postgres". Set database: ${name}, or dump without --create.`;
}

/** Whether a failure of this statement might be mended. */
export function isMendable({ words, origin }: Query): boolean {
  const outline = words.join(" ");
  if (ownership.test(outline)) return true;
  return (
    origin.dump !== undefined && (access.test(outline) || /^(set|create (schema|policy|user mapping)) /.test(outline))
  );
}

/** How to get past the failure of a statement that `isMendable`, if there is a way. */
export function mendFor({ words }: Query, error: DatabaseError, seat: Seat): Mend | undefined {
  const outline = words.join(" ");
  const role = missingRole(error);
  if (role !== undefined && !seat.isAttached) return { createRole: role };
  // A role would outlive our database on an attached server, so there the objects stay ours.
  const isAboutAccess = ownership.test(outline) || access.test(outline);
  if (isAboutAccess && (role !== undefined || (seat.isAttached && error.code === NO_PRIVILEGE))) return "skip";
  // Settings of a newer server, and tablespaces of the old one.
  if (words[0] === "set" && (error.code === "42704" || words[1] === "default_tablespace")) return "skip";
  if (outline === "create schema public" && error.code === "42P06") return "skip";
  return undefined;
}

/** The role whose absence an error reports. */
export function missingRole(error: DatabaseError): string | undefined {
  return /^role "(.*)" does not exist$/s.exec(error.message)?.[1];
}

/** Says so if these first bytes are those of a dump that only pg_restore can read. */
export function binaryDump(head: Buffer): string | undefined {
  if (!/^(PGDMP|toc\.dat\0)/.test(head.toString("latin1", 0, 8))) return undefined;
  return "it is a binary dump, and init takes SQL. Convert it: pg_restore --file=dump.sql <the dump>";
}
