// A small program that uses the package, and a visit to its page.

import assert from "node:assert/strict";
import { launchOptions } from "../support/browser.js";

export const PROGRAM = `
import { load, toConllu } from "arcstep";
import "arcstep/elements";
const parser = await load("en-arc-eager");
const conllu = toConllu(await parser.parse("She reads books."));
if (globalThis.document) document.querySelector("pre").append(conllu);
else console.log(conllu);
`;
export const ROOT_ROW = /\treads\t.*\t0\troot\t/;

export const PAGE = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
<arc-stepper step="8" model="en-linear">She reads books.</arc-stepper><pre></pre>
<script type="module" src="./main.js"></script>`;

/** @type {(name: string, server: import("../support/serve.js").Server) => Promise<void>} */
export async function visit(name, { url, close }) {
  const { chromium, expect } = await import("@playwright/test");
  const browser = await chromium.launch(launchOptions());
  try {
    const [page, models] = [await browser.newPage(), new Set()];
    page.on("pageerror", (error) => console.error(error));
    page.on("request", (request) => {
      const model = request.url().match(/[^/]+\.arcstep$/)?.[0];
      if (model) models.add(model);
    });
    await page.goto(url);
    await expect(page.locator("body > pre")).toHaveText(ROOT_ROW, { timeout: 60_000 });
    await expect(page.locator("arc-stepper [data-head]")).toHaveCount(4, { timeout: 60_000 });
    assert.equal(models.size, 2, `${[...models]} were downloaded`);
    assert.equal(page.workers().length, 1);
    console.log(`${name} parses in a worker, and downloads only the models that it loads.`);
  } finally {
    await browser.close();
    await close();
  }
}
