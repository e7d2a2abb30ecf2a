import { defineConfig } from "@playwright/test";
import { launchOptions } from "../../scripts/browsers.js";

export default defineConfig({
  testDir: ".",
  outputDir: "../../test-results",
  reporter: "list",
  fullyParallel: true,
  workers: 2,
  timeout: 180_000,
  expect: { timeout: 15_000 },
  use: { launchOptions, locale: "en-GB", viewport: { width: 1024, height: 768 }, actionTimeout: 20_000 },
});
