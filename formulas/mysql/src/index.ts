export { mariadb, mysql } from "./mysql.ts";
export type { MysqlConnection, MysqlOptions } from "./types.ts";
