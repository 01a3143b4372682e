import { firstQuery, imageOf, median, schema, stopwatch } from "../measure.js";

const REPEATS = 10;

export async function oursClean() {
  const { postgres } = await import("@formulas/postgres");
  return postgres({ init: { sql: schema }, cache: false }).use(async (db) => {
    const times = [];
    for (let n = 0; n < REPEATS; n++) {
      const elapsed = stopwatch();
      const fork = await db.fork();
      times.push(await firstQuery(fork.url, "delete from t0", elapsed));
      await fork.stop();
    }
    return { clean: median(times) };
  });
}

export async function peerClean() {
  const { PostgreSqlContainer } = await import("@testcontainers/postgresql");
  const db = await new PostgreSqlContainer(imageOf("postgres")).start();
  await firstQuery(db.getConnectionUri(), schema, stopwatch());
  await db.snapshot();
  const times = [];
  for (let n = 0; n < REPEATS; n++) {
    const elapsed = stopwatch();
    await db.restoreSnapshot();
    times.push(await firstQuery(db.getConnectionUri(), "delete from t0", elapsed));
  }
  await db.stop();
  return { clean: median(times) };
}
