import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { preview } from "vite";
import { root } from "./process.js";

/** @typedef {{url: string, close: () => Promise<void>}} Server */

/**
 * Serves a directory as any static host would.
 * @param {string} directory Relative to the project's root.
 * @param {{base?: string, port?: number, strictPort?: boolean}} [options] Port 0 is any free one.
 * @returns {Promise<Server>}
 */
export async function serve(directory, { base = "/", port = 0, strictPort = true } = {}) {
  const server = await preview({
    configFile: false,
    root,
    base,
    appType: "mpa",
    logLevel: "warn",
    build: { outDir: directory },
    preview: { host: "127.0.0.1", port, strictPort },
  });
  const address = /** @type {import("node:net").AddressInfo} */ (server.httpServer.address());
  return { url: `http://127.0.0.1:${address.port}${base}`, close: () => server.close() };
}

/**
 * Serves the npm package's files, and a blank page that can import them as "arcstep".
 * @returns {Promise<Server>}
 */
export async function servePackage() {
  const directory = mkdtempSync(join(tmpdir(), "arcstep-"));
  for (const path of ["build/lib", "models", "pkg"]) {
    cpSync(join(root, path), join(directory, path), { recursive: true });
  }
  const names = { arcstep: "./build/lib/index.js", "arcstep/elements": "./build/lib/elements.js" };
  const imports = JSON.stringify({ imports: names });
  writeFileSync(
    join(directory, "index.html"),
    `<!doctype html><link rel="icon" href="data:,"><script type="importmap">${imports}</script>`,
  );
  const { url, close } = await serve(directory);
  return { url, close: () => close().then(() => rmSync(directory, { recursive: true })) };
}
