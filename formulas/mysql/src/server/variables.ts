// The images put their variables into SQL as they are. A value that is not plain therefore goes under a name of our
// own, which only `attach` reads, and the set-up gives it to the server properly quoted.
import { createHash } from "node:crypto";
import type { Login } from "@formulas/core/service";
import type { MysqlConnection } from "../types.ts";

/** Whether text is printable ASCII that can stand between any quotes. */
const isPlain = (text: string): boolean => /^[ -~]+$/.test(text) && !/['"`\\]/.test(text);

/** The password that the image gives an account, until the set-up has run. */
export function firstPassword(password: string): string {
  return isPlain(password) ? password : createHash("sha256").update(password).digest("hex");
}

/** The container's variables for a login. MariaDB's image reads MySQL's names too. */
export function variablesFor(login: Required<Login<MysqlConnection>>): Record<string, string> {
  const { username, password, database, rootPassword } = login;
  // Whatever the password, the image makes the user, as the scripts in its init folder may count on that.
  const account: Record<string, string> = isPlain(username)
    ? {
        MYSQL_USER: username,
        MYSQL_PASSWORD: firstPassword(password),
        ...(!isPlain(password) && { FORMULAS_MYSQL_PASSWORD: password }),
      }
    : { FORMULAS_MYSQL_USER: username, FORMULAS_MYSQL_PASSWORD: password };
  return {
    MYSQL_ROOT_PASSWORD: firstPassword(rootPassword),
    ...(!isPlain(rootPassword) && { FORMULAS_MYSQL_ROOT_PASSWORD: rootPassword }),
    [isPlain(database) ? "MYSQL_DATABASE" : "FORMULAS_MYSQL_DATABASE"]: database,
    ...(username !== "root" && account),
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
