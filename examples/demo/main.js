import { firstAvailable } from "@formulas/core";
import { postgres } from "@formulas/postgres";
import { embeddedPostgres } from "@formulas/postgres-embedded";

// A container if there is an engine, and otherwise the same Postgres as a local process.
// With warm starts off, the migration runs each time and nothing at all is kept.
const options = { init: "migrations", cache: false };
const database = firstAvailable(postgres(options), embeddedPostgres(options));

const began = performance.now();

await database.use(async (db) => {
  const where = "container" in db ? `the container ${db.container.name}` : "embedded binaries, as no engine answered";
  console.log(`Started and migrated in ${Math.round(performance.now() - began)} ms, using ${where}.`);

  const client = await db.connect();
  const { rows: settings } = await client.query("show server_version");
  console.log(`Postgres ${settings[0].server_version} at ${db.host}:${db.port} answers:`);

  const { rows: users } = await client.query("select * from users");
  console.table(users);
});

console.log("Stopped: the server and its data are gone.");
