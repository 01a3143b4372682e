import { defineConfig } from "vitest/config";
import LongFilesFirst from "./tools/testing/sequencer.ts";

export default defineConfig({
  test: {
    include: ["{packages,formulas,tools}/*/test/**/*.test.ts", "examples/*-app/test/*.test.ts"],
    reporters: ["default", "./tools/testing/reporter.ts"],
    exclude: ["**/node_modules/**", "**/fixtures/**"],
    globalSetup: ["tools/testing/global-setup.ts"],
    tags: [{ name: "slow", description: "Left out of `npm test`, and run by `npm run test:engines`." }],
    sequence: { sequencer: LongFilesFirst },
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // Tests often wait for a server, so it takes four to keep two cores busy.
    maxWorkers: 4,
    // Tests load the built packages as Node does for a user.
    server: { deps: { external: [/\/dist\//] } },
  },
});
