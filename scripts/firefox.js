// Runs the browser tests in Firefox: `npm run test:firefox -- [PLAYWRIGHT'S ARGUMENTS]`.

import { buildLibrary, buildSite } from "./support/bundle.js";
import { ensureFirefox, ensureFonts } from "./support/install.js";
import { run, runPackage } from "./support/process.js";

// Later versions send a command that Firefox ESR lacks. The next `npm test` undoes this install.
const PLAYWRIGHT = "@playwright/test@1.58";

ensureFirefox();
ensureFonts();
await buildLibrary();
await buildSite();
// Only now, since a build puts the locked packages back.
run("npm", ["install", "--no-save", "--include=dev", "--ignore-scripts", PLAYWRIGHT], {
  shell: process.platform === "win32",
});
process.env.TEST_BROWSER = "firefox";
const args = ["test", ...process.argv.slice(2)];
runPackage("@playwright/test", "playwright", args);
