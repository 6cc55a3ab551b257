// Opens damaged links in the built site: `node scripts/fuzz/links.js SECONDS [SEED]`.

import { launchOptions } from "../support/browser.js";
import { buildSite } from "../support/bundle.js";
import { fail } from "../support/process.js";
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
for (const link of damagedLinks(seed)) {
  if (Date.now() > deadline) break;
  count += 1;
  const fault = await faultOf(page, link);
  if (fault === undefined) continue;
  if (!faults.has(fault)) console.log(`${fault}\n  ${link.slice(0, 2000)}`);
  faults.add(fault);
  await page.goto("about:blank");
  await page.goto(server.url);
}
console.log(`links: ${count} opened, ${faults.size} kinds of fault`);
await browser.close();
await server.close();
process.exitCode = faults.size > 0 ? 1 : 0;
