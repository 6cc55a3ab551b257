import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fail, root } from "./process.js";

export const stampPath = join(root, "pkg/sources.sha256");

/**
 * A digest of the Rust sources that go into the WebAssembly module.
 * @param {string} checkout
 * @returns {string}
 */
export function stampOf(checkout) {
  const sources = readdirSync(join(checkout, "src"), { recursive: true, encoding: "utf8" })
    .map((path) => `src/${path.replaceAll("\\", "/")}`)
    .filter((path) => !path.startsWith("src/bin/") && !/\/\.|~$/.test(path))
    .filter((path) => statSync(join(checkout, path)).isFile());
  const hash = createHash("sha256");
  for (const path of ["Cargo.lock", "Cargo.toml", ...sources.sort()]) {
    const text = readFileSync(join(checkout, path), "utf8").replaceAll("\r\n", "\n");
    hash.update(`${path}\0${text}\0`);
  }
  return `${hash.digest("hex")}\n`;
}

export function checkStamp() {
  if (!existsSync(stampPath) || readFileSync(stampPath, "utf8") !== stampOf(root)) {
    fail("pkg/ was not built from these Rust sources. Run `npm run build:wasm` and commit pkg/.");
  }
}
