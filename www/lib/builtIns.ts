// Makes every built-in model available. A bundler copies each file that is named here.

import { provide } from "./locations.js";

provide({
  "en.arcstep": new URL("../../models/en.arcstep", import.meta.url),
  "ja.arcstep": new URL("../../models/ja.arcstep", import.meta.url),
  "en-linear.arcstep": new URL("../../models/en-linear.arcstep", import.meta.url),
  "ja-linear.arcstep": new URL("../../models/ja-linear.arcstep", import.meta.url),
  "en-arc-eager.arcstep": new URL("../../models/en-arc-eager.arcstep", import.meta.url),
  "en-top-down.arcstep": new URL("../../models/en-top-down.arcstep", import.meta.url),
  "ja-luw.arcstep": new URL("../../models/ja-luw.arcstep", import.meta.url),
  "ja-context-tree.arcstep": new URL("../../models/ja-context-tree.arcstep", import.meta.url),
  "lexicon-en.meaning": new URL("../../models/lexicon-en.meaning", import.meta.url),
  "lexicon-ja.meaning": new URL("../../models/lexicon-ja.meaning", import.meta.url),
  "regression.meaning": new URL("../../models/regression.meaning", import.meta.url),
});
