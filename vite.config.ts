import { defineConfig } from "vite";
import { checksumsDefinition } from "./scripts/support/checksums.js";
import { offline } from "./scripts/support/offline.js";
import { policy } from "./scripts/support/policy.js";

export default defineConfig({
  root: "www/app",
  // Relative addresses let the site work from any sub-path.
  base: "./",
  appType: "mpa",
  define: checksumsDefinition(),
  plugins: [policy(), offline()],
  build: { outDir: "../../dist", emptyOutDir: true, assetsInlineLimit: 0 },
  worker: { format: "es" },
});
