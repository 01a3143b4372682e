import { type Address, formatUrl, type Login } from "@formulas/core/service";
import type { ClientConfig } from "pg";
import type { PostgresConnection } from "./connection.ts";
import { isIssuedHere } from "./tls/certificate.ts";

/** Where a database is, and how to log in. */
export type PostgresAddress = Address<PostgresConnection>;

/** The login in a URL, with the defaults of Postgres's own clients. */
export function loginOf(url: {
  username: string;
  password: string;
  path: string;
  query: URLSearchParams;
}): Login<PostgresConnection> {
  const username = url.query.get("user") || url.username || "postgres";
  const password = url.query.get("password") || url.password;
  return { username, password, database: url.query.get("dbname") || url.path || username };
}

/** The URL of an address. */
export function urlOf(address: PostgresAddress): string {
  const { host, port, username, password } = address;
  // pg reads the path with decodeURI, which would leave an escaped `$`, `+` or `&` as it is.
  const path = encodeURI(address.database).replace(/[?#]/g, encodeURIComponent);
  return `${formatUrl("postgres", { host, port, username, password })}/${path}${address.search ?? ""}`;
}

/** The options of `pg` for an address. */
export function configOf(address: PostgresAddress): ClientConfig {
  const { host, port, username: user, password, database, certificate } = address;
  const config = { host, port, user, password, database };
  if (address.search) return { ...config, connectionString: urlOf(address) };
  // Said outright, or PGSSLMODE, set for some other server, would apply.
  return { ...config, ssl: certificate === undefined ? false : trustIn(certificate) };
}

// The user's certificate may be for any name, and a test may want an expired one. Our clients must get in all the same.
function trustIn(certificate: string): ClientConfig["ssl"] {
  return isIssuedHere(certificate) ? { ca: certificate } : { rejectUnauthorized: false };
}

/** The variables that Postgres's own clients and most frameworks read. */
export function envOf(address: PostgresAddress, url: string): Record<string, string> {
  const sslMode = new URLSearchParams(address.search).get("sslmode");
  return {
    DATABASE_URL: url,
    PGHOST: address.host,
    PGPORT: String(address.port),
    PGUSER: address.username,
    PGPASSWORD: address.password,
    PGDATABASE: address.database,
    ...(sslMode !== null && { PGSSLMODE: sslMode }),
  };
}
