// The bundlers are imported late because they may have only just been installed.

import { rmSync } from "node:fs";
import { join } from "node:path";
import { ensureNodePackages } from "./install.js";
import { root, runPackage } from "./process.js";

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
  for (const name of ["index", "worker"]) {
    await build({
      cwd: root,
      input: `www/lib/${name}.ts`,
      output: { dir: directory, format: "es", chunkFileNames: "[name].js" },
    });
  }
  runPackage("typescript", "tsc", ["-p", "www/lib/tsconfig.types.json"]);
}
