import type { Service } from "@formulas/core";
import { defineService, type ServiceDefinition } from "@formulas/core/service";
import { version } from "../package.json";
import { driver } from "./driver.ts";
import { mariadbImage, mysqlImage } from "./image.ts";
import { checkLogin, defaults, loginFor, rules } from "./options.ts";
import { dataPath, shortcut } from "./server/entrypoint.ts";
import { beforeKeep, prepare } from "./server/set-up.ts";
import { mariadbTuning, mysqlTuning, type Tuning, tune } from "./server/tuning.ts";
import { loginIn, variablesFor } from "./server/variables.ts";
import type { MysqlConnection, MysqlOptions } from "./types.ts";

type Flavour = Pick<
  ServiceDefinition<MysqlConnection, MysqlOptions, unknown, unknown>,
  "name" | "image" | "majors" | "relatedImages"
>;

function define(flavour: Flavour, server: string, tuning: Tuning): Service<MysqlConnection, MysqlOptions> {
  return defineService({
    ...flavour,
    packageVersion: version,
    driver,
    options: rules,
    defaults,
    check: (options) => checkLogin(flavour.name, options),
    login: loginFor,
    data: { path: dataPath, keepAfter: "TERM", beforeKeep },
    container: (options) => ({
      entrypoint: shortcut(server, options),
      // Either entrypoint puts the server's name in front of flags.
      ...tune(tuning, options),
      env: variablesFor(loginFor(options)),
      // A first start needs about ten seconds of CPU, which parallel starts must share.
      timeout: 180_000,
    }),
    prepare,
    fromContainer: ({ env }) => loginIn(env),
  });
}

/** A MySQL server in a container. `mysql.attach()` is for one that already runs. */
export const mysql: Service<MysqlConnection, MysqlOptions> = define(
  {
    name: "mysql",
    image: mysqlImage,
    majors: { from: 8, to: 9 },
    relatedImages: ["mysql/mysql-server", "percona/percona-server"],
  },
  "mysqld",
  mysqlTuning,
);

/** A MariaDB server in a container. `mariadb.attach()` is for one that already runs. */
export const mariadb: Service<MysqlConnection, MysqlOptions> = define(
  { name: "mariadb", image: mariadbImage, majors: { from: 10, to: 12 } },
  "mariadbd",
  mariadbTuning,
);
