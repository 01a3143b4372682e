/** The default image of `mysql()`. */
export const mysqlImage = "mysql:9.7.2";

/** The default image of `mariadb()`. */
export const mariadbImage = "mariadb:12.3.2";
