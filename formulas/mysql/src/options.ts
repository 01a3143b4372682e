import { invalidOption, type Login, type Resolved, type Rule, rule } from "@formulas/core/service";
import type { MysqlConnection, MysqlOptions } from "./types.ts";

/** The values of the options that are left out. */
export const defaults = { username: "test", database: "test" };

/** The databases that a server has of itself. */
export const systemDatabases = ["mysql", "sys", "information_schema", "performance_schema"];

function name(longest: number): Rule {
  return rule.text(
    `a name of 1 to ${longest} characters, without control characters, emoji or a space at either end`,
    (text) => text.length <= longest && /^(?! )[^\p{Cc}\p{Cs}\u{10000}-\u{10ffff}]+(?<! )$/u.test(text),
  );
}

// Without TLS, a first login sends the password in one RSA block.
const password = rule.password("text of 1 to 200 bytes", (text) => text !== "" && Buffer.byteLength(text) <= 200);

/** The rules for the names and passwords. */
export const rules: Record<"username" | "password" | "database" | "rootPassword", Rule> = {
  username: rule.refine(
    name(32),
    (text: string) =>
      /^(mysql\.(sys|session|infoschema)|mariadb\.sys|PUBLIC)$/.test(text) && "is reserved by the server.",
  ),
  password,
  rootPassword: password,
  database: rule.refine(name(64), (text: string) => {
    if (systemDatabases.includes(text.toLowerCase())) return "must not be one of the server's own databases.";
    if (/^(formulas_|#mysql50#|\.\.?$)/.test(text))
      return 'must not be "." or "..", or begin with "formulas_" or "#mysql50#".';
    return (
      text.replace(/\W/g, "@0000").length > 255 &&
      "is too long: the server spells each special character with five in a folder's name."
    );
  }),
};

/** Refuses options that would give the server another login than the connection. */
export function checkLogin(service: string, options: MysqlOptions): void {
  const { username, password, rootPassword = password, container } = options;
  if (username === "root" && password !== undefined && password !== rootPassword) {
    throw invalidOption(
      `${service}():`,
      "`password` and `rootPassword` differ, but the user is root. Give one of them.",
    );
  }
  const variable = Object.keys(container?.env ?? {}).find((key) =>
    /^(MYSQL|MARIADB)_(ROOT_HOST|(RANDOM_ROOT|ONETIME)_PASSWORD|(ROOT_)?PASSWORD_HASH)(_FILE)?$/.test(key),
  );
  if (variable) {
    throw invalidOption(
      `${service}(): container.env.${variable}`,
      "would lock the formula out of the server. Give `password` or `rootPassword`.",
    );
  }
}

/** The login of a server that we start. */
export function loginFor(options: Resolved<MysqlOptions, typeof defaults>): Required<Login<MysqlConnection>> {
  const { username, database } = options;
  // Its rule has turned a secret into a string.
  const rootPassword = (options.rootPassword as string | undefined) ?? options.password;
  return { username, password: username === "root" ? rootPassword : options.password, database, rootPassword };
}
