import type { ServerContainer } from "@formulas/core/service";
import type { MysqlOptions } from "../types.ts";

// Tuned for data that may be lost, and for a small data folder, which a warm start copies.
// With `loose-`, a version that lacks a setting warns and starts all the same.
const common = [
  "skip-log-bin",
  "max-connections=1000",
  "max-allowed-packet=1G",
  "innodb-flush-log-at-trx-commit=0",
  "loose-innodb-doublewrite=OFF",
  // The kernel's slots for it are few and shared by all containers.
  "loose-innodb-use-native-aio=OFF",
  "loose-innodb-buffer-pool-dump-at-shutdown=OFF",
  "loose-innodb-buffer-pool-load-at-startup=OFF",
  // A reset learns from it which sessions hold locks.
  "performance-schema=ON",
  "loose-performance-schema-instrument=wait/lock/metadata/sql/mdl=ON",
  // A reset looks at each table, which is quick while they stay open.
  "table-definition-cache=8000",
  "table-open-cache=4000",
  "loose-table-open-cache-instances=1",
];

/** The rest of the performance schema would double the server's memory. */
const locksOnly = [
  ...["accounts", "hosts", "users", "digests", "error", "session-connect-attrs"].map((what) => `${what}-size`),
  ...["memory", "statement", "stage", "mutex", "rwlock", "cond", "file"].map((what) => `max-${what}-classes`),
  ...["table", "program", "prepared-statements"].map((what) => `max-${what}-instances`),
  ...["table-handles", "digest-length", "sql-text-length"].map((what) => `max-${what}`),
  ...["waits", "stages", "statements", "transactions"].flatMap((what) => [
    `events-${what}-history-size`,
    `events-${what}-history-long-size`,
  ]),
].map((size) => `loose-performance-schema-${size}=0`);

/** Our settings for one kind of server. */
export interface Tuning {
  readonly settings: readonly string[];
  /** The option files that its official images have. */
  readonly optionFiles: readonly string[];
}

const optionFiles = ["/etc/my.cnf", "/etc/mysql/my.cnf"];
const OUR_FILE = "/etc/formulas-mysql.conf";

/** Our settings for MySQL. */
export const mysqlTuning: Tuning = {
  settings: [
    ...common,
    "loose-mysqlx=OFF",
    "loose-innodb-numa-interleave=OFF",
    "loose-innodb-redo-log-capacity=32M",
    // Otherwise each COUNT(*) starts threads, which takes longer than counting a test's table.
    "loose-innodb-parallel-read-threads=1",
    // The default, O_DIRECT, does not work in memory.
    "loose-innodb-flush-method=fsync",
  ],
  optionFiles: ["/etc/my.cnf"],
};

/** Our settings for MariaDB. */
export const mariadbTuning: Tuning = {
  settings: [
    ...common,
    "loose-innodb-log-file-size=32M",
    // Without this, MariaDB does not count a session's events, by which two of its locks are told apart.
    "loose-performance-schema-consumer-events-waits-current=ON",
  ],
  optionFiles,
};

/**
 * The command and files that apply our settings below all of the user's. Flags win over every option file. So where
 * the user may have one, our settings go into a file too, which then includes the usual ones.
 */
export function tune(tuning: Tuning, options: MysqlOptions): Pick<ServerContainer, "command" | "files"> {
  const { image, args = [], container = {} } = options;
  const targets = [...(container.files ?? []), ...(container.mounts ?? [])].map(({ target }) => target);
  const ownFile = args.findLast((arg) => arg.startsWith("--defaults-file="));
  const extraFile = args.findLast((arg) => arg.startsWith("--defaults-extra-file="));
  const mayHaveFile = image || ownFile || extraFile || targets.some((path) => /^\/etc(\/my|\/?$)/.test(path));
  if (container.command) return {};
  if (!mayHaveFile) {
    const isWanted = args.some((arg) => /performance[-_]schema/.test(arg));
    return { command: [...[...tuning.settings, ...(isWanted ? [] : locksOnly)].map((one) => `--${one}`), ...args] };
  }

  // MySQL logs an error for each included file that is missing.
  const usual = optionFiles.filter(
    (path) => image || tuning.optionFiles.includes(path) || targets.some((target) => path.startsWith(target)),
  );
  const pathIn = (arg: string | undefined): string[] => (arg ? [arg.slice(arg.indexOf("=") + 1)] : []);
  const included = [...(ownFile ? pathIn(ownFile) : usual), ...pathIn(extraFile)];
  const content = ["[mysqld]", ...tuning.settings, ...included.map((path) => `!include ${path}`), ""].join("\n");
  return {
    // The server takes this flag only as its first.
    command: [`--defaults-file=${OUR_FILE}`, ...args.filter((arg) => arg !== ownFile && arg !== extraFile)],
    files: [{ target: OUR_FILE, content, mode: 0o644 }],
  };
}
