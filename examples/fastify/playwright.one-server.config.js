import { defineConfig } from "@playwright/test";
import { launchOptions } from "./e2e/browser.js";

const port = Number(process.env.PORT ?? 3000);

export default defineConfig({
  testDir: "e2e",
  expect: { timeout: 60_000 },
  workers: 1,
  webServer: { command: "formulas run -- node src/server.js", port },
  use: { launchOptions },
});
