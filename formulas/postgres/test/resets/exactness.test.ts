import { postgres } from "@formulas/postgres";
import fc from "fast-check";
import { expect, test } from "vitest";
import { describeUnless, missing } from "../../../../tools/testing/index.ts";
import { column, value } from "../queries.ts";
import { dump } from "./dump.ts";
import { moreRows, schema, schemaWork, work } from "./shop.ts";

const runs = Number(process.env.FORMULAS_TEST_RUNS ?? 4);
const versions = (process.env.FORMULAS_TEST_POSTGRES ?? "18.6 14.24").split(" ");

const idOf = (db) => value(db, "select oid from pg_database where datname = current_database()");
const attempt = (client, sql) => client.query(sql).catch(() => client.query("rollback"));
const sessionsOf = (db) => Promise.all([db.connect(), db.connect(), db.connect()]);

const batches = (statements) =>
  fc.array(fc.array(fc.constantFrom(...statements), { maxLength: 3 }), { minLength: 3, maxLength: 3 });
const step = fc.record({
  batches: fc.oneof(
    { weight: 7, arbitrary: batches(work) },
    { weight: 1, arbitrary: batches([...work.slice(0, 6), ...schemaWork]) },
  ),
  action: fc.constantFrom("reset", "checkpoint", "restore", "restore"),
  choice: fc.nat(),
});

for (const version of versions) {
  describeUnless(
    missing(`postgres:${version}`),
    `Postgres ${version}`,
    { tags: version === versions[0] ? [] : "slow" },
    () => {
      test("holds what a new fork or a checkpoint does after any work, and is rebuilt only for a schema", async () => {
        await postgres({ version, init: { sql: schema }, cache: false }).use(async (db) => {
          const fork = await db.fork();
          const fresh = await dump(fork);
          await column(fork, moreRows);
          const freshWithMore = await dump(fork);
          expect(fresh.users.length).toBeGreaterThan(100);

          // Each kind of work alone, so that no other write gives it away.
          const [id, session] = [await idOf(db), await db.connect()];
          for (const sql of work) {
            await session.query(sql);
            await db.reset({ keepConnections: true });
            expect(await dump(db), sql).toEqual(fresh);
          }
          await session.query(moreRows);
          expect(await dump(db)).toEqual(freshWithMore);
          expect(await idOf(db)).toBe(id);

          const property = fc.asyncProperty(fc.array(step, { minLength: 3, maxLength: 8 }), async (steps) => {
            await using target = await db.fork();
            let sessions = await sessionsOf(target);
            let hasSchemaWork = false;
            const saved = [{ restore: () => target.reset({ keepConnections: true }), data: fresh }];
            for (const { batches, action, choice } of [...steps, { batches: [], action: "reset" }]) {
              hasSchemaWork ||= batches.flat().some((sql) => schemaWork.includes(sql));
              await Promise.all(
                batches.map(async (batch, n) => {
                  for (const sql of batch) await attempt(sessions[n], sql);
                }),
              );
              if (action === "checkpoint") {
                saved.push({ ...(await target.checkpoint()), data: await dump(target) });
                await Promise.all(sessions.map((client) => client.query("select")));
                continue;
              }
              const goal = saved[action === "reset" ? 0 : choice % saved.length];
              await goal.restore();
              expect(await dump(target)).toEqual(goal.data);
              const checking = Promise.all(sessions.map((client) => client.query("select")));
              await (hasSchemaWork ? checking.catch(async () => (sessions = await sessionsOf(target))) : checking);
            }
            await sessions[0].query(moreRows);
            expect(await dump(target)).toEqual(freshWithMore);
          });
          await fc.assert(property, { seed: Number.parseInt(version, 10), numRuns: runs, endOnFailure: true });
        });
      }, 600_000);
    },
  );
}
