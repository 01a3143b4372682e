export { type Connections, connections } from "@formulas/runner";
export { expect } from "@playwright/test";
export type { AppServer } from "./app-server/options.ts";
export { type FormulasOptions, test } from "./test.ts";
