// The module to preload. Once it has loaded, the variables are in `process.env`.
import { formulas } from "./setup.ts";

export { type Connections, connections } from "@formulas/runner";

await formulas();
