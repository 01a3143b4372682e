import { formulas } from "@formulas/vitest/plugin";
import { defineConfig } from "vitest/config";

export default defineConfig({
  plugins: [formulas()],
  // Only for this repository, where @formulas/* are links: Vitest would transform them as if they were your sources.
  test: { server: { deps: { external: [/\/dist\//] } } },
});
