import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // Only for this repository, where @formulas/* are links: Vitest would transform them as if they were your sources.
    server: { deps: { external: [/\/dist\//] } },
  },
});
