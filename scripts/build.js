// Builds the parts named: `library`, `site` or both.

import { buildLibrary, buildSite } from "./support/bundle.js";

if (process.argv.includes("library")) await buildLibrary();
if (process.argv.includes("site")) await buildSite();
