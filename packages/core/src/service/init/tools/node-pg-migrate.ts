import { between, type Tool } from "./tool.ts";

const up = /^[ \t]*--[ \t-]*up[ \t]+migration/im;
const down = /^[ \t]*--[ \t-]*down[ \t]+migration/im;
const stamped = /^(\d{13}|\d{17})_[^/]*\.sql$/;

// A prefix is milliseconds since 1970, or a date and time in UTC.
function timeOf(file: string): number {
  const prefix = file.split("_")[0] ?? "";
  if (!/^\d{17}$/.test(prefix)) return Number(prefix) || 0;
  return Date.parse(prefix.replace(/(....)(..)(..)(..)(..)(..)(...)/, "$1-$2-$3T$4:$5:$6.$7Z"));
}

/** node-pg-migrate: `-- Up Migration` sections, by time. A file without that marker runs whole. */
export const nodePgMigrate: Tool = {
  name: "node-pg-migrate",
  owns: (folder) => folder.named(stamped).some((file) => up.test(folder.text(file))),
  marker: up,
  migrations(folder) {
    const byName = new Intl.Collator("en", { numeric: true, ignorePunctuation: true }).compare;
    const files = folder.named(/^[^/]*\.sql$/);
    // Others write this marker too, and their names need not be the tool's.
    if (!files.some((file) => stamped.test(file))) return files;
    return files.sort((a, b) => timeOf(a) - timeOf(b) || byName(a, b));
  },
  // The tool passes over all above its marker. Someone else's file may begin with SQL that must run.
  reader: ({ isCertain }) => between(up, down, !isCertain),
  history: {
    table: "pgmigrations",
    columns: "id serial PRIMARY KEY, name varchar(255) NOT NULL, run_on timestamp NOT NULL",
  },
  inTransaction: () => true,
  runsCode: true,
};
