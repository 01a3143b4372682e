import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{packages,formulas,tools}/*/test/**/*.test.ts", "examples/*-app/test/*.test.ts"],
    reporters: ["default", "./tools/testing/reporter.ts"],
    exclude: ["**/node_modules/**", "**/fixtures/**"],
    globalSetup: ["tools/testing/global-setup.ts"],
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // Most of a test's time is spent waiting for the engine.
    maxWorkers: 3,
    // Tests load the built packages as Node does for a user.
    server: { deps: { external: [/\/dist\//] } },
  },
});
