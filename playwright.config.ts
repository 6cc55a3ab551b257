import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/support/browser.js";
import { ensureFirefox } from "./scripts/support/install.js";

// An ordinary Firefox is driven by WebDriver BiDi.
const browser =
  process.env.TEST_BROWSER === "firefox"
    ? ({
        browserName: "firefox",
        channel: "moz-firefox",
        launchOptions: { executablePath: ensureFirefox() },
      } as const)
    : { launchOptions: launchOptions() };

export default defineConfig({
  testDir: "tests/browser",
  globalSetup: "./tests/browser/servers.ts",
  workers: 1,
  forbidOnly: true,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  use: {
    baseURL: process.env.SITE_URL,
    locale: "en-GB",
    actionTimeout: 20_000,
    // A service worker would hide requests from the tests that hold or fail them.
    serviceWorkers: "block",
    ...browser,
  },
});
