// How long Chromium takes to compare two sentences of 20 words, from raw text to the explanation.

import { cpus } from "node:os";
import { launchOptions } from "../scripts/support/browser.js";
import { buildLibrary } from "../scripts/support/bundle.js";
import { fail } from "../scripts/support/process.js";

const ENGLISH = [
  "A young woman wearing a red hat is reading an old book to three children in the park after lunch.",
  "Three small boys who sit on the grass listen to a story that a lady in a cap is telling.",
];
const JAPANESE = [
  "赤い帽子をかぶった若い女性が公園で三人の子供に古い本を読んでいる。",
  "芝生に座った小さな男の子たちは帽子の婦人が語る物語を静かに聞いている。",
];
const PAIRS = { English: ENGLISH, Japanese: JAPANESE, Across: [ENGLISH[0], JAPANESE[1]] };
const RUNS = 200;
const MOST_MILLISECONDS = 20;

/**
 * Runs in the page, so the trips to the worker count. The first run fetches the files.
 * @param {{pair: (string | undefined)[], runs: number}} task
 * @returns {Promise<number[]>}
 */
async function timeRuns({ pair, runs }) {
  const library = "arcstep";
  const { compareMeaning } = await import(library);
  const times = [];
  for (let run = 0; run <= runs; run++) {
    const started = performance.now();
    await compareMeaning(...pair);
    times.push(performance.now() - started);
  }
  return times;
}

await buildLibrary();
const { chromium } = await import("@playwright/test");
const { servePackage } = await import("../scripts/support/serve.js");
const server = await servePackage();
const browser = await chromium.launch(launchOptions());
const page = await browser.newPage();
await page.goto(server.url);
console.log(`${RUNS} runs a pair, on ${cpus()[0]?.model}`);
let slowest = 0;
for (const [name, pair] of Object.entries(PAIRS)) {
  const [first = 0, ...times] = await page.evaluate(timeRuns, { pair, runs: RUNS });
  times.sort((a, b) => a - b);
  const [median = 0, high = 0] = [0.5, 0.95].map((share) => times[Math.floor(share * RUNS)]);
  const spread = `median ${median.toFixed(1)} ms, 95th percentile ${high.toFixed(1)} ms`;
  console.log(`${name}: ${spread}, first run ${first.toFixed(0)} ms`);
  slowest = Math.max(slowest, median);
}
await browser.close();
await server.close();
if (slowest > MOST_MILLISECONDS) fail(`A pair takes more than ${MOST_MILLISECONDS} ms.`);
