import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./process.js";

/** Every version of the format has its CRC-32 here, little-endian. */
const CHECKSUM_OFFSET = 16;

/** @returns {Record<string, string>} Each built-in model's checksum, in hexadecimal. */
export function modelChecksums() {
  const files = readdirSync(join(root, "models")).filter((file) => file.endsWith(".arcstep"));
  const entries = files.map((file) => {
    const checksum = readFileSync(join(root, "models", file)).readUInt32LE(CHECKSUM_OFFSET);
    return [file.replace(/\.arcstep$/, ""), checksum.toString(16).padStart(8, "0")];
  });
  return Object.fromEntries(entries);
}

/** For a bundler, so that a page knows the checksums without fetching the models. */
export function checksumsDefinition() {
  return { MODEL_CHECKSUMS: JSON.stringify(modelChecksums()) };
}
