import { postgres } from "@formulas/postgres";
import { redis } from "@formulas/redis";

export default { db: postgres({ init: "drizzle" }), cache: redis() };
