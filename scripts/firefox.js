// Runs the browser tests in Firefox: `npm run test:firefox -- [PLAYWRIGHT'S ARGUMENTS]`.

import { buildLibrary, buildSite } from "./support/bundle.js";
import { ensureFirefox, ensureFonts } from "./support/install.js";
import { runPackage } from "./support/process.js";

ensureFirefox();
ensureFonts();
await buildLibrary();
await buildSite();
process.env.TEST_BROWSER = "firefox";
const args = ["test", "--grep-invert", "@chromium", ...process.argv.slice(2)];
runPackage("@playwright/test", "playwright", args);
