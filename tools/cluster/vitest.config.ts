// The tests that run on the sandbox's cluster. `npm test` takes the `*.cluster.ts` files, and `npm run test:engines` all.
import { defineConfig } from "vitest/config";
import usual from "../../vitest.config.ts";

export default defineConfig({
  root: `${import.meta.dirname}/../..`,
  test: {
    ...usual.test,
    include: [
      "tools/cluster/*.cluster.ts",
      "packages/kubernetes/test/**/*.{cluster,engines}.ts",
      "packages/core/test/{cleanup,container,container-options,links,sharing,stack,waits}.test.ts",
      "formulas/!(postgres-embedded)/test/conformance.test.ts",
      "formulas/*/test/*.engines.ts",
      "tools/examples/test/cluster.engines.ts",
    ],
    setupFiles: ["tools/cluster/inapplicable.ts"],
    maxWorkers: 2,
  },
});
