// Opens damaged links, homework files and backups in the built site: `node scripts/fuzz/links.js SECONDS [SEED]`.

import { launchOptions } from "../support/browser.js";
import { buildSite } from "../support/bundle.js";
import { fail } from "../support/process.js";
import { damagedFiles, faultOfFile, READERS } from "./damagedFiles.js";
import { damagedLinks, faultOf } from "./damagedLinks.js";

const [seconds = Number.NaN, seed = 1] = process.argv.slice(2).map(Number);
if (!(seconds > 0)) fail("Usage: node scripts/fuzz/links.js SECONDS [SEED]");

await buildSite();
const { chromium } = await import("@playwright/test");
const { serve } = await import("../support/serve.js");
const server = await serve("dist");
const browser = await chromium.launch(launchOptions());
const page = await browser.newPage({ serviceWorkers: "block", locale: "en-GB" });
await page.goto(server.url);

const [deadline, faults] = [Date.now() + 1000 * seconds, new Set()];
let count = 0;
const links = damagedLinks(seed);
const files = READERS.map((reader) => ({ reader, cases: damagedFiles(reader, seed) }));
while (Date.now() < deadline) {
  const file = files[count++ % (2 * files.length)];
  const input = (file?.cases ?? links).next().value;
  const fault = await (file
    ? faultOfFile(page, server.url, file.reader, input)
    : faultOf(page, input));
  if (fault === undefined) continue;
  if (!faults.has(fault)) console.log(`${fault}\n  ${input.slice(0, 2000)}`);
  faults.add(fault);
  await page.goto("about:blank");
  await page.goto(server.url);
}
console.log(`${count} opened, ${faults.size} kinds of fault`);
await browser.close();
await server.close();
process.exitCode = faults.size > 0 ? 1 : 0;
