// How long Chromium takes to draw one step of a 40-word sentence at beam 16.

import { cpus } from "node:os";
import { launchOptions } from "../scripts/support/browser.js";
import { buildSite } from "../scripts/support/bundle.js";
import { fail } from "../scripts/support/process.js";

const TEXT =
  "The committee that met on Monday said that the plan , which the city had paid for with money " +
  "from the state , would give every school in the district a new library before the end of " +
  "next year .";
const PASSES = 3;
const FRAME_MILLISECONDS = 16;

/**
 * Runs in the page. Each step is timed from its key to the end of its frame's painting.
 * @param {number} passes
 * @returns {Promise<number[]>}
 */
async function timeSteps(passes) {
  const slider = /** @type {HTMLInputElement} */ (document.querySelector(".playback input"));
  /** @param {string} key */
  const press = (key) =>
    document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
  /** @type {(key: string) => Promise<number>} */
  const timed = (key) =>
    new Promise((resolve) =>
      requestAnimationFrame(() => {
        const started = performance.now();
        press(key);
        // A message posted in a frame's callback arrives once that frame is painted.
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => resolve(performance.now() - started);
        port2.postMessage(null);
      }),
    );
  const times = [];
  for (let pass = 0; pass < passes; pass++) {
    await timed("Home");
    for (let step = 1; step <= Number(slider.max); step++) {
      times.push(await timed("ArrowRight"));
      if (slider.valueAsNumber !== step) throw new Error(`step ${step} was not drawn`);
      await new Promise((resolve) => setTimeout(resolve, 60));
    }
  }
  return times;
}

await buildSite();
const { chromium } = await import("@playwright/test");
const { serve } = await import("../scripts/support/serve.js");
const server = await serve("dist");
const browser = await chromium.launch(launchOptions());
// Tall enough that the lattice and both tables are painted at each step.
const viewport = { width: 1280, height: 1500 };
const page = await browser.newPage({ viewport, serviceWorkers: "block" });
const query = new URLSearchParams({ model: "en-linear", input: "tokens", beam: "16", text: TEXT });
await page.goto(`${server.url}#step?${query}`);
await page.locator(".lattice").waitFor();
const words = await page.locator("[data-word]").count();
const times = (await page.evaluate(timeSteps, PASSES)).sort((a, b) => a - b);
await browser.close();
await server.close();

/** @param {number} share */
const quantile = (share) => times[Math.floor(share * (times.length - 1))] ?? Number.NaN;
console.log(`${words} words, beam 16, ${times.length} steps, on ${cpus()[0]?.model}`);
for (const [name, share] of Object.entries({ median: 0.5, "95th percentile": 0.95, slowest: 1 })) {
  console.log(`${name}: ${quantile(share).toFixed(1)} ms`);
}
if (quantile(0.95) > FRAME_MILLISECONDS) fail(`More than 1 step in 20 misses a frame.`);
