// The bundlers are imported late because they may have only just been installed.

import { readFileSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { checksumsDefinition } from "./checksums.js";
import { ENTRY, entries, generatedEntries } from "./entries.js";
import { ensureNodePackages } from "./install.js";
import { root, runPackage } from "./process.js";

/**
 * Imports a file as a string, as Vite does for the site.
 * @type {import("rolldown").Plugin}
 */
const rawText = {
  name: "raw text",
  resolveId: (id, importer) => (id.endsWith("?raw") ? join(dirname(importer ?? ""), id) : null),
  load(id) {
    if (!id.endsWith("?raw")) return null;
    return { code: readFileSync(id.replace(/\?raw$/, ""), "utf8"), moduleType: "text" };
  },
};

/** Builds dist/. */
export async function buildSite() {
  ensureNodePackages();
  const { build } = await import("vite");
  await build({ configFile: join(root, "vite.config.ts"), logLevel: "warn" });
}

/**
 * Builds build/lib/, which package.json exports. It lies as deep as www/lib/, so the relative
 * addresses of pkg/ and models/ hold in both.
 */
export async function buildLibrary() {
  ensureNodePackages();
  const { build } = await import("rolldown");
  const directory = join(root, "build/lib");
  rmSync(directory, { recursive: true, force: true });
  // The elements share the library's worker and models, so the two are split from one build.
  const page = Object.fromEntries(Object.keys(entries).map((name) => [name, ENTRY + name]));
  for (const input of [page, { worker: "www/lib/worker.ts" }]) {
    await build({
      cwd: root,
      input,
      plugins: [rawText, generatedEntries],
      transform: { define: checksumsDefinition() },
      // Vite 7 cannot bundle a worker that is split.
      output: {
        dir: directory,
        format: "es",
        chunkFileNames: "[name]-[hash].js",
        codeSplitting: input === page,
      },
    });
  }
  runPackage("typescript", "tsc", ["-p", "www/lib/tsconfig.types.json"]);
}
