import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../support/process.js";
import { chance } from "./chance.js";
import { faultAfter } from "./damagedLinks.js";

/** The files that only the page reads: a sound one, and where it is opened. */
export const READERS = [
  { sample: "homework-v1", link: "step?mode=homework&part=do", picker: "Open a set’s file" },
  { sample: "hand-in-v1", link: "step?mode=homework&part=mark", picker: "Open students’ files" },
  { sample: "backup-v1", link: "annotate", picker: "Restore a backup" },
];
/** @typedef {(typeof READERS)[number]} Reader */

const VALUES = [
  "null",
  "0",
  "-1",
  "1e99",
  "true",
  '""',
  '"__proto__"',
  '"swap"',
  "[]",
  "[null]",
  "{}",
];

/** @param {string} name */
const sampleOf = (name) => readFileSync(join(root, `tests/browser/fixtures/${name}.json`), "utf8");

/**
 * Files without end, the same for the same seed. Most are still JSON.
 * @param {Reader} reader
 * @param {number} seed
 * @returns {Generator<string>}
 */
export function* damagedFiles({ sample }, seed) {
  const [{ below, pick }, text] = [chance(seed), sampleOf(sample)];
  const values = [...text.matchAll(/(?<=[:,[]\s*)("(\\.|[^"\\])*"(?!:)|[\w.]+)/g)];
  for (;;) {
    const { index, 0: value } = pick(values);
    const cut = below(value.length);
    const changed = pick([
      pick(VALUES),
      pick(values)[0],
      value.slice(0, cut) + value.slice(cut + 1 + below(9)),
    ]);
    yield text.slice(0, index) + changed + text.slice(index + value.length);
  }
}

/** @type {(page: import("@playwright/test").Page, site: string, reader: Reader, content: string) => Promise<string | undefined>} */
export async function faultOfFile(page, site, { link, picker }, content) {
  await page.goto(`${site}#${link}`);
  await page.evaluate((set) => {
    localStorage.setItem("arcstep.homework", set);
    dispatchEvent(new Event("storage"));
  }, sampleOf("homework-v1"));
  return faultAfter(page, async () => {
    const file = { name: "file.json", mimeType: "text/plain", buffer: Buffer.from(content) };
    await page.getByLabel(picker).setInputFiles(file);
    await page.waitForTimeout(150);
  });
}
