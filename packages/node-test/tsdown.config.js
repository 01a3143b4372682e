import { library } from "../../tsdown.base.js";

// It waits for the services at the top level, which CommonJS cannot do.
export default { ...library({ index: "src/index.ts", setup: "src/setup.ts" }), format: "esm" };
