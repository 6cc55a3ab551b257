import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./process.js";

/** Every module is kept from the start: after an update, the server no longer has an open tab's. */
const KEPT_WHEN_USED = /\.(arcstep|meaning|vectors)$/;

/**
 * Writes the service worker with the list of a build's files, and stamps the page to match.
 * @returns {import("vite").Plugin}
 */
export function offline() {
  return {
    name: "offline",
    apply: "build",
    enforce: "post",
    generateBundle(_, bundle) {
      const page = /** @type {import("rolldown").OutputAsset} */ (bundle["index.html"]);
      const script = readFileSync(join(root, "www/app/offline/service-worker.js"), "utf8");
      const hashed = Object.keys(bundle).filter((path) => path !== "index.html");
      const unhashed = readdirSync(join(root, "www/app/public"));
      const shell = [...hashed.filter((path) => !KEPT_WHEN_USED.test(path)), ...unhashed];
      const models = hashed.filter((path) => KEPT_WHEN_USED.test(path));
      const digest = createHash("sha256")
        .update(page.source)
        .update(script + hashed.sort());
      for (const name of unhashed) digest.update(readFileSync(join(root, "www/app/public", name)));
      const version = digest.digest("hex").slice(0, 16);
      const release = JSON.stringify({ version, shell, models });
      page.source = `${page.source}<!-- release ${version} -->\n`;
      const source = `self.release = ${release};\n${script}`;
      this.emitFile({ type: "asset", fileName: "service-worker.js", source });
    },
  };
}
