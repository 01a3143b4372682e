import type { Secret } from "@formulas/core";
import { type Rule, rule } from "@formulas/core/service";
import { ownCertificateRule } from "./tls/own.ts";

/** The options of Postgres itself, in a container or embedded. */
export interface PostgresServerOptions {
  /** The name of the database. Default: `"postgres"`. */
  readonly database?: string;
  /** Server settings, such as `{ max_connections: 500, timezone: "Europe/Paris" }`. They win over ours. */
  readonly settings?: Readonly<Record<string, string | number | boolean>>;
  /** Offers TLS, with a certificate made for this server, or with yours. `config` and `connect()` then use it and trust it. */
  readonly tls?:
    | boolean
    | {
        /** The server's certificate as PEM, followed by any intermediate ones. */
        readonly certificate: string;
        /** Its private key as PEM, without a passphrase. */
        readonly key: string | Secret;
        /** The authority, as PEM, by which the server checks the certificates of clients. */
        readonly ca?: string;
      };
}

/** The values of the options that are left out. */
export const defaults = { username: "postgres", database: "postgres" };

// Postgres would cut a longer name short, and then not find it.
const name = rule.text(
  "a name of 1 to 63 bytes without control characters",
  (text) => /^\P{Cc}+$/u.test(text) && text.isWellFormed() && Buffer.byteLength(text) <= 63,
);

/** The rules for Postgres's own options, and for the name of its user. */
export const rules: Record<keyof PostgresServerOptions | "username", Rule> = {
  username: rule.refine(name, (text: string) => {
    if (/^(pg_|public$|none$)/.test(text))
      return 'is reserved: Postgres keeps "public", "none" and all that starts with "pg_".';
    return (
      /^-|["'$\\]/.test(text) &&
      "must not start with a dash, or hold a quote, a dollar sign or a backslash: initdb cannot take these."
    );
  }),
  database: rule.refine(name, (text: string) => {
    if (/^template[01]$/.test(text)) return "must not be one of Postgres's own templates.";
    return (
      /[?#]|(^|\/)\.\.?(\/|$)/.test(text) &&
      'must not hold "?" or "#", or be "." or "..": pg cannot read these from a URL.'
    );
  }),
  settings: rule.refine(
    rule.record(
      rule.either(rule.text("text", /^/), rule.number(), rule.boolean()),
      rule.text("the name of a setting, such as max_connections", /^[A-Za-z_]\w*(\.[\w$]+)*$/),
    ),
    (settings: object) => {
      const ours = Object.keys(settings).find((key) => /^(port|listen_addresses|data_directory)$/i.test(key));
      return ours && `must not set ${ours}, which the formula chooses itself.`;
    },
  ),
  tls: rule.either(rule.boolean(), ownCertificateRule),
};
