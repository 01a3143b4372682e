import { postgres } from "@formulas/postgres";
import knex from "knex";

export const open = (db) => knex({ client: "pg", connection: db.config });

export const database = postgres({
  shared: true,
  init: {
    // Until a file in this folder changes, later starts begin from the migrated data.
    inputs: ["./migrations"],
    async run(db) {
      const migrator = open(db);
      try {
        await migrator.migrate.latest({ directory: "migrations" });
      } finally {
        await migrator.destroy();
      }
    },
  },
});
