import { debug } from "../../../base/debug.ts";
import { isFormulaError } from "../../../base/errors/formula-error.ts";
import { reasonOf } from "../../../base/errors/wrapping.ts";
import { scriptFailed } from "../failure.ts";
import { warn } from "../warn.ts";
import { fullName, noTable, tableOf } from "./names.ts";
import { type Batch, batchesOf } from "./rows.ts";
import type { Column, ForeignKey, Seed, Seeder, Table } from "./types.ts";

interface Job {
  readonly seed: Seed;
  readonly table: Table;
  readonly columns: readonly Column[];
  readonly keys: readonly ForeignKey[];
}

/** Loads CSV files into their tables, parents first. */
export async function loadSeeds(seeder: Seeder, seeds: readonly Seed[]): Promise<void> {
  const tables = await seeder.tables();
  const found: Job[] = [];
  for (const seed of seeds) {
    const table = tableOf(seed, tables);
    if (table) found.push({ seed, table, ...(await seeder.describe(table)) });
    else if (seed.csv.isOptional) warn(`init leaves out ${seed.script.name}: ${noTable(seed, tables)}`);
    else throw scriptFailed(seed.script, undefined, noTable(seed, tables));
  }
  const jobs = parentsFirst(found);

  // In a circle of keys, as from a table to itself, a row may come before its parent in any order of the files.
  const checks: [Job, () => Promise<void>][] = [];
  for (const [index, job] of jobs.entries()) {
    if (jobs.findIndex(({ table }) => table === job.table) < index) continue;
    for (const key of job.keys.filter((one) => jobs.slice(index).some((later) => leadsTo(one, later)))) {
      checks.push([job, await blaming(job, () => seeder.defer(job.table, key))]);
    }
  }
  for (const job of jobs) await blaming(job, () => load(seeder, job));
  for (const [job, check] of checks) await blaming(job, check);
}

function leadsTo(key: ForeignKey, { table }: Job): boolean {
  return key.parent.schema === table.schema && key.parent.name === table.name;
}

/** The files in their own order, but each after those that it refers to. */
function parentsFirst(jobs: readonly Job[]): Job[] {
  const seen = new Set<Job>();
  const withParents = (job: Job): Job[] => {
    if (seen.has(job)) return [];
    seen.add(job);
    const parents = jobs.filter((other) => other.table !== job.table && job.keys.some((key) => leadsTo(key, other)));
    return [...parents.flatMap(withParents), job];
  };
  return jobs.flatMap(withParents);
}

async function blaming<T>({ seed }: Job, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw isFormulaError(error, "INIT_FAILED") ? error : scriptFailed(seed.script, undefined, reasonOf(error), error);
  }
}

async function load(seeder: Seeder, { seed, table, columns: all }: Job): Promise<void> {
  // The server does not say which row it refused, so halves are tried until one row is left.
  async function insert(columns: Batch["columns"], rows: Batch["rows"]): Promise<void> {
    try {
      await seeder.insert(
        table,
        columns,
        rows.map(({ values }) => values),
      );
    } catch (error) {
      if (rows.length === 1) throw scriptFailed(seed.script, rows[0]?.line, reasonOf(error), error);
      const half = rows.length >> 1;
      const narrowed = await insert(columns, rows.slice(0, half))
        .then(() => insert(columns, rows.slice(half)))
        .catch((failure: unknown) => failure);
      // A table without transactions keeps some rows, and a second try then fails for another reason.
      const cause = (narrowed as Error | undefined)?.cause as { code?: unknown } | undefined;
      throw cause && cause.code === (error as { code?: unknown }).code
        ? narrowed
        : scriptFailed(seed.script, undefined, reasonOf(error), error);
    }
  }
  let count = 0;
  for await (const { columns, rows } of batchesOf(seed, table, all)) {
    await insert(columns, rows);
    count += rows.length;
  }
  debug(`init: loaded ${count} rows of ${seed.script.name} into ${fullName(table)}`);
}
