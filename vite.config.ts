import { defineConfig } from "vite";

export default defineConfig({
  root: "www/app",
  // Relative addresses let the site work from any sub-path.
  base: "./",
  appType: "mpa",
  build: { outDir: "../../dist", emptyOutDir: true, assetsInlineLimit: 0 },
  worker: { format: "es" },
});
