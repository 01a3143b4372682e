/**
 * One kind of sample. `cache` is "off"; "empty", which gives it a new state folder; or "filled" by the sample before it.
 * @typedef {{ run: [file: string, name: string, size?: number], cache?: "off" | "empty" | "filled" }} Sample
 * A line of the table: which figure of which two samples it compares, and the target for their ratio.
 * @typedef {[label: string, ours: string, peer: string, figure: string, target?: number]} Row
 * The samples of a group take turns, round after round.
 * @typedef {{ rounds: number, samples: Record<string, Sample>, rows: Row[] }} Group
 */

/**
 * @param {string} file
 * @param {string} suffix
 * @returns {Record<string, Sample>}
 */
function coldAndWarm(file, suffix) {
  /** @type {Sample["run"]} */
  const run = [file, `ours${suffix}`];
  return {
    peer: { run: [file, `peer${suffix}`] },
    cold: { run, cache: "off" },
    fill: { run, cache: "empty" },
    warm: { run, cache: "filled" },
  };
}

/**
 * @param {string} file
 * @param {string} suffix
 * @returns {Record<string, Sample>}
 */
function pair(file, suffix) {
  return { peer: { run: [file, `peer${suffix}`] }, ours: { run: [file, `ours${suffix}`], cache: "off" } };
}

/**
 * @param {string} service
 * @param {string} title
 * @param {number[]} targets For 30 and for 300 tables.
 * @returns {Group}
 */
function mysqlResets(service, title, targets = []) {
  const names = ["InPlace", "Anew", "WideInPlace", "WideAnew", "MoreSeed"];
  return {
    rounds: 3,
    samples: Object.fromEntries(names.map((name) => [name, { run: ["mysql-resets", `${service}${name}`] }])),
    rows: [
      [`${title} reset in place, 30 tables, beside building it anew`, "InPlace", "Anew", "clean", targets[0]],
      [`${title} reset in place, 300 tables, beside building it anew`, "WideInPlace", "WideAnew", "clean", targets[1]],
      [`${title} in place: 10 times the tables`, "WideInPlace", "InPlace", "clean"],
      [`${title} in place: 10 times the rows in each table`, "MoreSeed", "InPlace", "clean"],
    ],
  };
}

/** @type {Record<string, Group>} */
export const groups = {
  postgres: {
    rounds: 5,
    samples: {
      ...coldAndWarm("starts", "Postgres"),
      more: { run: ["starts", "oursPostgres", 1], cache: "filled" },
      join: { run: ["starts", "joining"], cache: "filled" },
    },
    rows: [
      ["Postgres, cache off", "cold", "peer", "start", 0.5],
      ["Postgres, filling the cache", "fill", "peer", "start", 0.75],
      ["Postgres, warm", "warm", "peer", "start", 0.2],
      ["Postgres after one more migration, beside its warm start", "more", "warm", "start", 1.8],
      ["Joining a share that runs", "join", "peer", "start", 0.05],
      ["Stop of Postgres", "warm", "peer", "stop", 0.6],
      ["Import", "warm", "peer", "imported", 0.1],
    ],
  },
  migrations: {
    rounds: 3,
    // The first file has the 30 tables, and each further one makes a table.
    samples: {
      fill50: { run: ["starts", "oursPostgres", 49], cache: "empty" },
      next51: { run: ["starts", "oursPostgres", 50], cache: "filled" },
      fill500: { run: ["starts", "oursPostgres", 499], cache: "empty" },
      next501: { run: ["starts", "oursPostgres", 500], cache: "filled" },
    },
    rows: [["Postgres's 501st migration, beside its 51st", "next501", "next51", "start", 1.3]],
  },
  embedded: {
    rounds: 5,
    samples: {
      pglite: { run: ["starts", "pglite"] },
      cold: { run: ["starts", "embedded"], cache: "off" },
      fill: { run: ["starts", "embedded"], cache: "empty" },
      warm: { run: ["starts", "embedded"], cache: "filled" },
    },
    rows: [
      ["Embedded Postgres, cache off, beside PGlite", "cold", "pglite", "start"],
      ["Embedded Postgres, filling the cache, beside PGlite", "fill", "pglite", "start"],
      ["Embedded Postgres, warm, beside PGlite", "warm", "pglite", "start"],
    ],
  },
  clean: {
    rounds: 3,
    samples: pair("postgres", "Clean"),
    rows: [["Clean Postgres of 30 tables", "ours", "peer", "clean", 0.1]],
  },
  resets: {
    rounds: 3,
    samples: Object.fromEntries(
      ["peer", "inPlace", "wide", "moreTables", "moreSeed", "plain", "truncating", "pglite"].map((name) => [
        name,
        { run: ["postgres-resets", name] },
      ]),
    ),
    rows: [
      ["Postgres reset in place, 30 tables", "inPlace", "peer", "clean", 0.04],
      ["Postgres plain reset, 30 tables", "plain", "peer", "clean"],
      ["In place, beside truncating every table", "inPlace", "truncating", "clean"],
      ["In place, beside PGlite loaded from a dump", "inPlace", "pglite", "clean"],
      ["In place: 300 tables with four indexes each, beside 30 tables", "wide", "inPlace", "clean", 1.5],
      ["In place: 10 times the tables, all with rows", "moreTables", "inPlace", "clean"],
      ["In place: 10 times the rows in each table", "moreSeed", "inPlace", "clean"],
    ],
  },
  mysql: {
    rounds: 3,
    samples: { ...coldAndWarm("starts", "Mysql"), more: { run: ["starts", "oursMysql", 1], cache: "filled" } },
    rows: [
      ["MySQL, cache off", "cold", "peer", "start", 0.55],
      ["MySQL, filling the cache", "fill", "peer", "start"],
      ["MySQL, warm", "warm", "peer", "start", 0.25],
      ["MySQL after one more migration, beside its warm start", "more", "warm", "start", 2.6],
    ],
  },
  mongo: {
    rounds: 3,
    samples: {
      ...coldAndWarm("mongo", ""),
      ...Object.fromEntries(
        ["inPlace", "seedingAnew", "moreCollections", "moreSeed"].map((name) => [name, { run: ["mongo", name] }]),
      ),
    },
    rows: [
      ["MongoDB, cache off", "cold", "peer", "start", 0.7],
      ["MongoDB, filling the cache", "fill", "peer", "start"],
      ["MongoDB, warm", "warm", "peer", "start", 0.35],
      ["MongoDB reset in place, 30 collections, beside seeding anew", "inPlace", "seedingAnew", "clean"],
      ["MongoDB in place: 10 times the collections", "moreCollections", "inPlace", "clean"],
      ["MongoDB in place: 10 times the documents in each", "moreSeed", "inPlace", "clean"],
    ],
  },
  "mysql-resets": mysqlResets("mysql", "MySQL", [0.12, 0.05]),
  "mariadb-resets": mysqlResets("mariadb", "MariaDB"),
  redis: { rounds: 7, samples: pair("services", "Redis"), rows: [["Redis", "ours", "peer", "start", 0.9]] },
  rabbitmq: {
    rounds: 3,
    samples: pair("services", "Rabbit"),
    rows: [["RabbitMQ, cache off", "ours", "peer", "start", 1]],
  },
  http: {
    rounds: 7,
    samples: pair("container", "Http"),
    rows: [["HTTP wait, ready after 200 ms", "ours", "peer", "start", 0.5]],
  },
  floor: {
    rounds: 9,
    samples: { floor: { run: ["container", "floor"] }, ours: { run: ["container", "oursPlain"] } },
    rows: [["Plain container, beside the engine's floor", "ours", "floor", "start", 1.15]],
  },
  suite: {
    rounds: 3,
    samples: {
      peer: { run: ["suite", "peer"] },
      ours: { run: ["suite", "ours"], cache: "empty" },
      warm: { run: ["suite", "ours"], cache: "filled" },
      idle: { run: ["suite", "idle"] },
    },
    rows: [
      ["Suite of 200 tests", "ours", "peer", "suite", 0.1],
      ["The same with a warm start", "warm", "peer", "suite"],
      ["Vitest alone, with empty tests", "idle", "peer", "suite"],
    ],
  },
};

/** What is measured once at each of two sizes, on our side alone. @type {[label: string, name: string, sizes: number[]][]} */
export const growth = [
  ["containers started at once", "containers", [10, 100]],
  ["forks, each made, queried and dropped", "forks", [100, 1000]],
  ["migrations, with the start", "migrations", [50, 500]],
  ["MB of dump, with the start", "dump", [20, 200]],
];

/** Long runs of resets, over which nothing may grow. @type {[label: string, file: string, resets: number][]} */
export const endurance = [
  ["Postgres", "postgres-resets", 10_000],
  ["MySQL", "mysql-resets", 10_000],
  ["MongoDB", "mongo", 10_000],
];

/** The samples whose steps the group `profile` prints, in this order. @type {[label: string, sample: Sample][]} */
export const profiles = [
  ["The import", { run: ["imports", "parts"] }],
  ["Postgres, cache off", { run: ["starts", "oursPostgres"], cache: "off" }],
  ["Postgres, filling the cache", { run: ["starts", "oursPostgres"], cache: "empty" }],
  ["Postgres, warm", { run: ["starts", "oursPostgres"] }],
  ["Postgres after one more migration", { run: ["starts", "oursPostgres", 1] }],
  ["Joining a share", { run: ["starts", "joining"] }],
  ["Postgres with 499 more migrations", { run: ["starts", "oursPostgres", 499] }],
  ["Postgres's 501st migration", { run: ["starts", "oursPostgres", 500] }],
  ["MySQL, filling the cache", { run: ["starts", "oursMysql"] }],
  ["MySQL, warm", { run: ["starts", "oursMysql"] }],
  ["MySQL after one more migration", { run: ["starts", "oursMysql", 1] }],
];
