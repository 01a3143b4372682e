import { defineConfig } from "@playwright/test";
import { launchOptions } from "./e2e/browser.js";

export default defineConfig({
  testDir: "e2e",
  fullyParallel: true,
  use: { appServer: "node src/server.js", launchOptions },
});
