// This formula's tests with MySQL 8.4 as the default image, which `npm run test:engines` runs.
import { defineConfig } from "vitest/config";
import shared from "../../../../vitest.config.ts";
import { mysqlImage } from "../../src/image.ts";

export default defineConfig({
  plugins: [
    {
      name: "mysql-8.4",
      transform: (code, id) => (id.includes("/formulas/mysql/") ? code.replaceAll(mysqlImage, "mysql:8.4.11") : null),
    },
  ],
  test: {
    ...shared.test,
    include: ["formulas/mysql/test/**/*.{test,check}.ts"],
    // The built formula must pass through the plug-in.
    server: { deps: { external: [/(?<!\/formulas\/mysql)\/dist\//], inline: [/\/formulas\/mysql\/dist\//] } },
  },
});
