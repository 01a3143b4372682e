import { defineConfig } from "@playwright/test";
import { launchOptions } from "./e2e/browser.js";

export default defineConfig({
  testDir: "e2e",
  expect: { timeout: 60_000 },
  fullyParallel: true,
  use: { appServer: "node src/server.js", launchOptions },
});
