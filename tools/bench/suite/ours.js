import { postgres } from "@formulas/postgres";
import { createTest } from "@formulas/vitest";
import { schema } from "../measure.js";
import { check } from "./check.js";

const test = createTest({ db: postgres({ init: { sql: schema }, shared: true }) });

export function declareTests() {
  for (let n = 0; n < 10; n++) test(`test ${n}`, ({ db }) => check(db.url));
}
