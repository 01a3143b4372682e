import { formulas } from "@formulas/vitest/plugin";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    // A project needs only one of these two ways.
    projects: [
      { extends: true, plugins: [formulas()], test: { name: "plug-in", include: ["test/app.test.ts"] } },
      { extends: true, test: { name: "fixtures", include: ["test/users.test.ts"] } },
    ],
    // Only for this repository, where @formulas/* are links: Vitest would transform them as if they were your sources.
    server: { deps: { external: [/\/dist\//] } },
  },
});
