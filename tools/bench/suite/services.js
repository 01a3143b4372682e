import { postgres } from "@formulas/postgres";
import { schema } from "../measure.js";

export default { db: postgres({ init: { sql: schema } }) };
