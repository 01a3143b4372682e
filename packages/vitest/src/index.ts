export { createTest } from "./create-test.ts";
export { createGlobalSetup } from "./global-setup.ts";
export type { FixtureScope, FormulaContext, FormulaFixture } from "./types.ts";
