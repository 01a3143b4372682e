import { postgres } from "@formulas/postgres";
import { createTest } from "@formulas/vitest";

// One server for all workers, and a database of its own for each test.
const base = createTest({ db: postgres({ init: "migrations", shared: true }) });

export const test = base.extend("client", ({ db }) => db.connect());
