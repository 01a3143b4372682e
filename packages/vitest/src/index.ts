export { type Connections, connections } from "@formulas/runner";
export { createTest } from "./create-test.ts";
export { createGlobalSetup } from "./global-setup.ts";
export type { FixtureScope, FormulaContext, FormulaFixture } from "./types.ts";
