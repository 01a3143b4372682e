import { type Address, type Driver, formatUrl } from "@formulas/core/service";
import type { ConnectionOptions } from "mysql2/promise";
import type { MysqlConnection } from "./types.ts";

/** Where a database is, and how to log in. */
export type MysqlAddress = Address<MysqlConnection>;

/** The options of mysql2 that `config` takes over from an attached URL. mysql2 warns of those meant for other clients. */
const preferences =
  /^(charset|timezone|dateStrings|multipleStatements|supportBigNumbers|bigNumberStrings|decimalNumbers|namedPlaceholders)$/;

/** An address in each of its spellings. */
export const spellings: Pick<Driver<MysqlConnection>, "parse" | "loginParameters" | "url" | "config" | "env"> = {
  parse: ({ username, password, path, query }) => ({
    username: username || query.get("user") || "root",
    password: password || query.get("password") || "",
    database: path || query.get("database") || "",
  }),

  loginParameters: ["user", "password", "database"],

  url: ({ host, port, username, password, database, search }) =>
    formatUrl("mysql", { host, port, username, password, path: database, search }),

  config(address) {
    const given = [...new URLSearchParams(address.search)].filter(([key]) => preferences.test(key));
    return { ...Object.fromEntries(given.map(([key, text]) => [key, parseValue(text)])), ...accessOf(address) };
  },

  env: (address, url) => ({
    DATABASE_URL: url,
    MYSQL_URL: url,
    MYSQL_HOST: address.host,
    MYSQL_PORT: String(address.port),
    MYSQL_USER: address.username,
    MYSQL_PASSWORD: address.password,
    MYSQL_DATABASE: address.database,
    // The command-line clients read these two.
    MYSQL_TCP_PORT: String(address.port),
    MYSQL_PWD: address.password,
  }),
};

/** The options of mysql2 that it takes to log in, and no others. */
export function accessOf({ host, port, username, password, database, search }: MysqlAddress): ConnectionOptions {
  const query = new URLSearchParams(search);
  const ssl = tlsOf(query);
  return {
    host,
    port,
    user: username,
    password,
    ...(database !== "" && { database }),
    // Without TLS, MySQL takes a password that it has not seen since its start only under its public key.
    ...(ssl ? { ssl } : { allowPublicKeyRetrieval: query.get("allowPublicKeyRetrieval") !== "false" }),
  };
}

// As mysql2, MySQL's own clients and Prisma spell it.
function tlsOf(query: URLSearchParams): ConnectionOptions["ssl"] {
  const own = parseValue(query.get("ssl") ?? "false");
  if (own) return own === true || own === 1 ? {} : (own as ConnectionOptions["ssl"]);
  const mode = query.get("ssl-mode") ?? query.get("sslmode") ?? query.get("sslaccept") ?? "";
  if (/^(verify|strict)/i.test(mode)) return { verifyIdentity: !/ca$/i.test(mode) };
  return /^(require|accept_invalid)/i.test(mode) ? { rejectUnauthorized: false } : undefined;
}

function parseValue(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
