import { defineConfig } from "@playwright/test";
import { launchOptions } from "./e2e/browser.ts";

const PORT = Number(process.env.SEALEGS_TEST_PORT ?? 4391);

export default defineConfig({
  testDir: "e2e",
  // Software WebGL takes every core that there is, so more than two would only wait for each other.
  workers: 2,
  timeout: 180_000,
  expect: { timeout: 40_000 },
  forbidOnly: true,
  use: {
    serviceWorkers: "block",
    actionTimeout: 60_000,
    baseURL: `http://127.0.0.1:${PORT}`,
    viewport: { width: 1100, height: 720 },
    launchOptions: await launchOptions(),
  },
  webServer: { command: `node dist/lib/cli.js --port ${PORT}`, port: PORT },
});
