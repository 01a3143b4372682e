import { library } from "../../tsdown.base.js";

export default { ...library({ main: "src/main.ts" }), format: "esm", dts: false };
