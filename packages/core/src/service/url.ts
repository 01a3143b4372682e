import { invalidOption } from "../base/options/rules.ts";
import type { Address, Driver } from "./driver.ts";
import type { Connection } from "./types.ts";

/** The parts of a URL, unescaped. An `Address` has most of them. */
export interface UrlParts {
  readonly host: string;
  readonly port: number;
  readonly username?: string;
  readonly password?: string;
  /** What follows the slash, such as the database. It is escaped as one segment. */
  readonly path?: string;
  /** Parameters to set. Those that are `undefined` are left out. */
  readonly query?: Readonly<Record<string, string | undefined>>;
  /** Parameters to keep, with the `?`. */
  readonly search?: string;
  /** Replaces the scheme, with the colon. */
  readonly protocol?: string;
}

// Also the characters that encodeURIComponent leaves, since a URL often ends up in a shell or a dotenv file.
function escapePart(text: string): string {
  return encodeURIComponent(text).replace(/[!'()*]/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`);
}

// Pairs keep their spelling, since clients differ in how they read a `+`. Some take a name in any case.
function without(search: string, names: readonly string[]): string[] {
  const isNamed = (pair: string): boolean =>
    names.some((name) => pair.split("=")[0]?.toLowerCase() === name.toLowerCase());
  return search
    .slice(1)
    .split("&")
    .filter((pair) => pair !== "" && !isNamed(pair));
}

/** A URL in which every part is escaped. */
export function formatUrl(scheme: string, parts: UrlParts): string {
  const { username = "", password = "", host, port, path, protocol = `${scheme}:` } = parts;
  const login = username || password ? `${escapePart(username)}${password && `:${escapePart(password)}`}@` : "";
  const set = Object.entries(parts.query ?? {}).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, value]],
  );
  const kept = without(
    parts.search ?? "",
    set.map(([name = ""]) => name),
  );
  const query = [...kept, ...set.map((pair) => pair.map(escapePart).join("="))].join("&");
  const tail = path === undefined ? (query ? "/" : "") : `/${escapePart(path)}`;
  return `${protocol}//${login}${host.includes(":") ? `[${host}]` : host}:${port}${tail}${query && `?${query}`}`;
}

/** The address in a URL. The error never quotes the URL, which may hold a password. */
export function parseUrl<C extends Connection>(driver: Driver<C>, text: string, at: string): Address<C> {
  const form = `like ${driver.schemes[0]}://user:password@host:${driver.port}, with one host. Escape the password with encodeURIComponent.`;
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url?.hostname || url.hash) throw invalidOption(at, `must be a URL ${form}`);
  const scheme = url.protocol.slice(0, -1);
  if (!driver.schemes.includes(scheme)) {
    throw invalidOption(
      at,
      `must start with ${driver.schemes.map((one) => `${one}://`).join(" or ")}, not ${url.protocol}//.`,
    );
  }
  const decode = (part: string): string => {
    try {
      return decodeURIComponent(part);
    } catch {
      throw invalidOption(at, `has a % that begins no escape. It must be a URL ${form}`);
    }
  };
  const [username = "", password = "", path = ""] = [url.username, url.password, url.pathname.slice(1)].map(decode);
  const host = decode(url.hostname).replace(/^\[|\]$/g, "");
  const login = driver.parse({ username, password, path, query: url.searchParams });
  const port = Number(url.port) || (driver.schemePorts?.[scheme] ?? driver.port);
  // Left in the query, a parameter that names the database would lead the URL of a fork back to the attached one.
  const query = without(url.search, driver.loginParameters ?? []).join("&");
  return { ...login, host, port, search: query && `?${query}`, protocol: url.protocol };
}
