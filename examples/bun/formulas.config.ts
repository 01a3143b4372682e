import { postgres } from "@formulas/postgres";

export default { db: postgres({ init: "migrations" }) };
