import { posix } from "node:path";
import { compareText, versionOrder } from "../folders/order.ts";
import type { Tool } from "./tool.ts";

const versioned = /^([VB])(\d+(?:[._]\d+)*)(?:__|\.sql)/i;
const repeatable = /^R__/i;
const callback =
  /^((before|after)(Each)?(Migrate|Undo|Clean|Info|Validate|Baseline|Repair|Connect|Repeatables|Versioned|CreateSchema)|createSchema(__|\.))/;

const nameOf = (file: string): string => posix.basename(file);
const versionOf = (file: string): string => versioned.exec(nameOf(file))?.[2] ?? "";
const descriptionOf = (file: string): string =>
  nameOf(file)
    .replace(/^.*?(__|(?=\.sql))|\.sql(\.gz)?$/gi, "")
    .replaceAll("_", " ");
const byDescription = (a: string, b: string): number => compareText(descriptionOf(a), descriptionOf(b));

/** Flyway. Its folders mean nothing: only the names of the files count. */
export const flyway: Tool = {
  name: "flyway",
  fits: (folder) => folder.sql.some((file) => /^([VB]\d[\d._]*|R)__/i.test(nameOf(file))),
  async migrations(folder) {
    const named = (pattern: RegExp): string[] => folder.sql.filter((file) => pattern.test(nameOf(file)));
    const on = (event: string): string[] => named(new RegExp(`^${event}(__|\\.)`)).sort(byDescription);
    // Without Flyway there is no history table, and nothing fills in a placeholder.
    const canRun = (file: string): boolean => !/flyway_schema_history|schema_version|\$\{/i.test(folder.text(file));
    const [before, after] = [on("beforeEachMigrate").filter(canRun), on("afterEachMigrate").filter(canRun)];
    const each = (files: string[]): string[] => files.flatMap((file) => [...before, file, ...after]);
    const all = named(versioned).sort((a, b) => versionOrder(versionOf(a), versionOf(b)));
    const baseline = all.findLast((file) => /^B/.test(nameOf(file)));
    const isLater = (file: string): boolean => !baseline || versionOrder(versionOf(file), versionOf(baseline)) > 0;
    const repeatables = named(repeatable).sort(byDescription);
    return [
      ...on("beforeMigrate"),
      ...each(all.filter((file) => file === baseline || isLater(file))),
      ...on("afterVersioned").filter(canRun),
      ...(repeatables.length > 0 ? on("beforeRepeatables").filter(canRun) : []),
      ...each(repeatables),
      ...on("afterMigrateApplied"),
      ...on("afterMigrate"),
    ];
  },
  passesOver: (file) => versioned.test(nameOf(file)) || callback.test(nameOf(file)),
  // Numbered files prepare the database, and the rest, such as seeds, need its tables.
  merge(migrations, others) {
    const first = migrations.findLastIndex((file) => /^beforeMigrate/.test(nameOf(file))) + 1;
    const last = Math.max(first, migrations.findLastIndex((file) => versioned.test(nameOf(file))) + 1);
    const early = others.filter((file) => /^\d.*\.sql/i.test(nameOf(file)));
    const late = others.filter((file) => !early.includes(file));
    return migrations.toSpliced(last, 0, ...late).toSpliced(first, 0, ...early);
  },
  history: {
    table: "flyway_schema_history",
    columns: `installed_rank int PRIMARY KEY, version varchar(50), description varchar(200) NOT NULL,
      type varchar(20) NOT NULL, script varchar(1000) NOT NULL, checksum int, installed_by varchar(100) NOT NULL,
      installed_on timestamp NOT NULL DEFAULT now(), execution_time int NOT NULL, success boolean NOT NULL`,
  },
  inTransaction: (_, file, folder) => !/^\s*executeInTransaction\s*=\s*false/m.test(folder?.text(`${file}.conf`) ?? ""),
  caveat(head) {
    const placeholder = /\$\{[\w.:-]+\}/.exec(head.replace(/^[ \t]*--.*/gm, ""))?.[0];
    return (
      placeholder && `Flyway's placeholder ${placeholder} is not filled in. If it must be, call Flyway from { run }.`
    );
  },
  runsCode: true,
};
