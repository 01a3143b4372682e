// Tuned for data that may be lost, and for a small data folder, which a warm start copies.
// With `--loose-`, a version that lacks a setting warns and starts all the same.
const common = [
  "--skip-log-bin",
  "--performance-schema=OFF",
  "--max-connections=1000",
  "--max-allowed-packet=1G",
  "--innodb-flush-log-at-trx-commit=0",
  "--loose-innodb-doublewrite=OFF",
  // The kernel's slots for it are few and shared by all containers.
  "--loose-innodb-use-native-aio=OFF",
  "--loose-innodb-buffer-pool-dump-at-shutdown=OFF",
  "--loose-innodb-buffer-pool-load-at-startup=OFF",
];

/** Our flags for MySQL. */
export const mysqlFlags = [
  ...common,
  "--loose-mysqlx=OFF",
  "--loose-innodb-numa-interleave=OFF",
  "--loose-innodb-redo-log-capacity=32M",
  // The default, O_DIRECT, does not work in memory.
  "--loose-innodb-flush-method=fsync",
];

/** Our flags for MariaDB. */
export const mariadbFlags = [...common, "--loose-innodb-log-file-size=32M"];
