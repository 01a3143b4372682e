// The images put their variables into SQL as they are. A value that is not plain therefore goes under a name of our
// own, which only `attach` reads, and the set-up gives it to the server properly quoted.
import { createHash } from "node:crypto";
import type { Login } from "@formulas/core/service";
import type { MysqlConnection } from "../types.ts";

const isPlain = (text: string): boolean => /^[\w.,:@+=/-]+$/.test(text);

/** The password that the image gives root, until the set-up has run. */
export function firstRootPassword(rootPassword: string): string {
  return isPlain(rootPassword) ? rootPassword : createHash("sha256").update(rootPassword).digest("hex");
}

/** The container's variables for a login. MariaDB's image reads MySQL's names too. */
export function variablesFor(login: Required<Login<MysqlConnection>>): Record<string, string> {
  const { username, password, database, rootPassword } = login;
  const account = isPlain(username) && isPlain(password) ? "MYSQL" : "FORMULAS_MYSQL";
  return {
    MYSQL_ROOT_PASSWORD: firstRootPassword(rootPassword),
    ...(!isPlain(rootPassword) && { FORMULAS_MYSQL_ROOT_PASSWORD: rootPassword }),
    [isPlain(database) ? "MYSQL_DATABASE" : "FORMULAS_MYSQL_DATABASE"]: database,
    ...(username !== "root" && { [`${account}_USER`]: username, [`${account}_PASSWORD`]: password }),
  };
}

/** The login of a container with these variables. */
export function loginIn(env: Readonly<Record<string, string | undefined>>): Login<MysqlConnection> {
  const read = (name: string): string =>
    env[`FORMULAS_MYSQL_${name}`] || env[`MARIADB_${name}`] || env[`MYSQL_${name}`] || "";
  const [username, password, database, rootPassword] = [
    read("USER"),
    read("PASSWORD"),
    read("DATABASE"),
    read("ROOT_PASSWORD"),
  ];
  const rootIsKnown = !read("RANDOM_ROOT_PASSWORD") && !read("ROOT_PASSWORD_HASH") && read("ROOT_HOST") !== "localhost";
  return {
    ...(username && password ? { username, password } : { username: "root", password: rootPassword }),
    database,
    ...(rootIsKnown && { rootPassword }),
  };
}
