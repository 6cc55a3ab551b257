// The package's entry points. `arcstep/core` names no model, so a bundler copies only those whose
// `arcstep/with/NAME` a program imports.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { root } from "./process.js";

export const ENTRY = "\0entry:";

/** @param {string} path */
const source = (path) => JSON.stringify(join(root, "www", path));

/** @param {string[]} files */
function providing(files) {
  const urls = files.map((file) => `"${file}": new URL("../../models/${file}", import.meta.url)`);
  return `import { provide } from ${source("lib/locations.ts")}; provide({ ${urls.join(", ")} });`;
}

/** A model that is named after more than its language shares the tagger of that one's linear model. */
function modelEntries() {
  const files = readdirSync(join(root, "models"));
  const models = files.filter((file) => file.endsWith(".arcstep"));
  const withBase = (/** @type {string} */ file) => [
    ...new Set([file, file.replace(/-.*/, "-linear.arcstep")]),
  ];
  return {
    ...Object.fromEntries(
      models.map((file) => [`with-${file.replace(".arcstep", "")}`, providing(withBase(file))]),
    ),
    "with-meaning": providing(files.filter((file) => file.endsWith(".meaning"))),
  };
}

const builtIns = `import ${source("lib/builtIns.ts")};`;
const library = `export * from ${source("lib/index.ts")};`;
const elements = `import ${source("elements/index.ts")};`;

/** @type {Record<string, string>} Each entry's source, by the name of its file in build/lib/. */
export const entries = {
  index: builtIns + library,
  elements: builtIns + elements,
  core: library,
  "core-elements": elements,
  ...modelEntries(),
};

/** @type {import("rolldown").Plugin} */
export const generatedEntries = {
  name: "generated entries",
  resolveId: (id) => (id.startsWith(ENTRY) ? id : null),
  load: (id) => (id.startsWith(ENTRY) ? entries[id.slice(ENTRY.length)] : null),
};
