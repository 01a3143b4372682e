import { library } from "../../tsdown.base.js";

export default [library(), { ...library({ main: "src/main.ts" }), format: "esm", dts: false }];
