// Retakes the pictures in docs/images/, or those named.

import { join } from "node:path";
import { launchOptions } from "./support/browser.js";
import { buildSite } from "./support/bundle.js";
import { root } from "./support/process.js";

/** @param {import("@playwright/test").Page} page */
async function correctASentence(page) {
  await page
    .locator(".new-document textarea")
    .fill(
      "The old man the boats in this village, as they always have. Most of them sail before dawn. " +
        "Their catch is sold at the market near the harbour. Nobody works on Sundays.",
    );
  await page.getByRole("button", { name: "Start annotating" }).click();
  await page.locator(".canvas [data-dependent]").first().waitFor();
  await page.locator('.canvas [data-word="3"]').click();
  await page.keyboard.press("r");
  await page.keyboard.press("t");
  await page.keyboard.type("VERB\n");
  await page.locator(".workspace[aria-busy=false] .save-state.saved").waitFor();
}

/** @type {Record<string, {hash: string, height: number, prepare?: typeof correctASentence}>} */
const PICTURES = {
  parse: { hash: "#parse", height: 555 },
  step: { hash: "#step?model=en-linear&step=12", height: 955 },
  "long-units": {
    hash: "#parse?model=ja-luw&text=昨日予備調査結果について報告した。",
    height: 555,
  },
  "context-tree": {
    hash: "#step?model=ja-context-tree&text=昨日買った本を電車の中で読んだ。&step=19",
    height: 905,
  },
  meaning: { hash: "#compare?mode=meaning", height: 1040 },
  annotate: { hash: "#annotate", height: 860, prepare: correctASentence },
};

await buildSite();
const { chromium } = await import("@playwright/test");
const { serve } = await import("./support/serve.js");
const server = await serve("dist");
const browser = await chromium.launch(launchOptions());
for (const [name, { hash, height, prepare }] of Object.entries(PICTURES)) {
  if (process.argv.length > 2 && !process.argv.includes(name)) continue;
  const viewport = { width: 1280, height };
  const page = await browser.newPage({ viewport, deviceScaleFactor: 1.5, locale: "en-GB" });
  await page.goto(server.url + hash);
  await prepare?.(page);
  await page.locator(".arc-diagram").first().waitFor();
  await page.screenshot({ path: join(root, `docs/images/${name}.png`) });
}
await browser.close();
await server.close();
