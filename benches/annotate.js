// Annotate in Chromium: opening, editing, training, and giving treebanks back unchanged.

import { readdirSync, readFileSync } from "node:fs";
import { cpus } from "node:os";
import { join, resolve } from "node:path";
import { launchOptions } from "../scripts/support/browser.js";
import { buildSite } from "../scripts/support/bundle.js";
import { fail } from "../scripts/support/process.js";

/** @typedef {import("@playwright/test").Page} Page */

const EDITED_SENTENCES = 200;
const TRAINED_SENTENCES = 200;
const LIMITS = { open: 3000, edit: 50, search: 200, train: 30_000 };
const REQUESTS = [
  "pattern { V -[obj]-> O; O << V }",
  'pattern { V [lemma="give"]; V -[iobj]-> I; V -[obj]-> O }',
  "pattern { V [upos=VERB] } without { V -[nsubj]-> S }",
  "pattern { N -[amod]-> A; N -[det]-> D; D < A }",
];

const USAGE = "Usage: npm run bench:annotate -- DATA_DIR [edit] [search] [train] [export]";
const [data = fail(USAGE), ...named] = process.argv.slice(2);
const treebanks = resolve(process.env.INIT_CWD ?? "", data, "ud");
/** @type {string[]} */
const faults = [];

/** @type {(what: string, milliseconds: number, limit?: number) => void} */
function report(what, milliseconds, limit = Number.POSITIVE_INFINITY) {
  console.log(`${what}: ${milliseconds.toFixed(0)} ms`);
  if (!(milliseconds <= limit)) faults.push(`${what} exceeds ${limit} ms.`);
}

/**
 * Runs in the page. Times the file about to be chosen, from the choice to the first
 * painted tree.
 * @returns {Promise<number>}
 */
async function timeOpening() {
  await new Promise((resolve) => addEventListener("change", resolve, { capture: true }));
  const started = performance.now();
  while (!document.querySelector(".canvas")) await new Promise(requestAnimationFrame);
  await new Promise((resolve) => setTimeout(resolve));
  return performance.now() - started;
}

/**
 * Runs in the page. In each sentence, every arc is left to the parser, and then a word gets another
 * head. That is timed from the click to the end of the painting of the new tree.
 * @param {number} count
 * @returns {Promise<number[]>}
 */
async function timeEdits(count) {
  const workspace = /** @type {Element} */ (document.querySelector(".workspace"));
  /** @param {Element | null | undefined} target */
  const click = (target) => target?.dispatchEvent(new MouseEvent("click", { bubbles: true }));
  /** @param {string} name */
  const button = (name) =>
    [...document.querySelectorAll("button")].find((each) =>
      [each.ariaLabel, each.textContent].includes(name),
    );
  const painted = async () => {
    do await new Promise(requestAnimationFrame);
    while (workspace.ariaBusy === "true");
    // A message posted in a frame's callback arrives once that frame is painted.
    await new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = resolve;
      port2.postMessage(null);
    });
  };
  const times = [];
  while (times.length < count) {
    const words = [...document.querySelectorAll(".canvas [data-word]")];
    if (words.length > 1) {
      click(button("Unpin all"));
      await painted();
      const id = Math.floor(words.length / 2);
      click(words[id - 1]);
      await painted();
      click(button("Choose its head"));
      await painted();
      await new Promise((resolve) => setTimeout(resolve, 100));
      const started = performance.now();
      click(words[id]);
      await painted();
      times.push(performance.now() - started);
      const arc = `.canvas .pinned[data-dependent="${id}"][data-head="${id + 1}"]`;
      if (!document.querySelector(arc)) throw new Error("the edit was not drawn");
    }
    click(button("Next sentence"));
    await painted();
  }
  return times;
}

/**
 * Runs in the page. Times the typed request, from the click to the frame that shows its count.
 * @param {HTMLElement} button
 * @returns {Promise<number>}
 */
async function timeSearch(button) {
  const started = performance.now();
  button.click();
  do await new Promise(requestAnimationFrame);
  while (button.closest("section")?.ariaBusy === "true");
  return performance.now() - started;
}

/** @type {(page: Page, file: Parameters<Page["setInputFiles"]>[1]) => Promise<number>} */
async function open(page, file) {
  await page.locator(".new-document").waitFor();
  const timing = page.evaluate(timeOpening);
  await page.setInputFiles(".new-document [type=file]", file);
  const milliseconds = await timing;
  await page.locator(".workspace[aria-busy=false] .save-state.saved").waitFor();
  return milliseconds;
}

/** @type {Record<string, (page: Page) => Promise<void>>} */
const measures = {
  async edit(page) {
    const opening = await open(page, join(treebanks, "en_ewt-ud-train.conllu"));
    console.log(await page.locator(".sentence").getAttribute("aria-label"));
    report("Opening the file", opening, LIMITS.open);
    await page.reload({ waitUntil: "commit" });
    await page.locator(".canvas").waitFor();
    report("Reloading the page", await page.evaluate(() => performance.now()), LIMITS.open);
    await page.getByRole("button", { name: "Unpin all" }).waitFor();
    const times = (await page.evaluate(timeEdits, EDITED_SENTENCES)).sort((a, b) => a - b);
    /** @param {number} share */
    const quantile = (share) => times[Math.floor(share * (times.length - 1))] ?? Number.NaN;
    report("An edit, median", quantile(0.5), LIMITS.edit);
    report("An edit, 95th percentile", quantile(0.95));
    report("An edit, slowest", quantile(1));
  },
  async search(page) {
    await open(page, join(treebanks, "en_ewt-ud-train.conllu"));
    await page.getByRole("button", { name: "Patterns" }).click();
    /** @param {string} request */
    const search = async (request) => {
      await page.getByLabel("Request or rule").fill(request);
      return page.getByRole("button", { name: "Find", exact: true }).evaluate(timeSearch);
    };
    report("The first search, which waits for the trees to be read", await search("pattern { X }"));
    for (const request of REQUESTS) report(request, await search(request), LIMITS.search);
  },
  async train(page) {
    const all = readFileSync(join(treebanks, "wo_wtb-ud-train.conllu"), "utf8").split(/(?<=\n\n)/);
    const buffer = Buffer.from(all.slice(0, TRAINED_SENTENCES).join(""));
    await open(page, { name: "wolof.conllu", mimeType: "text/plain", buffer });
    await page.getByRole("button", { name: "Learn" }).click();
    await page.getByLabel("Start from").selectOption({ index: 0 });
    await page.getByLabel("that came with the file").check();
    const started = performance.now();
    await page.getByRole("button", { name: `Train on ${TRAINED_SENTENCES}` }).click();
    await page.locator(".report").waitFor();
    report(`Training on ${TRAINED_SENTENCES} sentences`, performance.now() - started, LIMITS.train);
  },
  async export(page) {
    for (const name of readdirSync(treebanks).filter((name) => name.endsWith(".conllu"))) {
      await page.getByLabel("Model", { exact: true }).selectOption({ label: "None" });
      await open(page, join(treebanks, name));
      // After a reload, the file has also been through storage.
      await page.reload();
      const download = page.waitForEvent("download");
      await page.getByRole("button", { name: "Export", exact: true }).click();
      const file = readFileSync(await (await download).path());
      const same = file.equals(readFileSync(join(treebanks, name)));
      console.log(`${name}: ${same ? "unchanged" : "CHANGED"}`);
      if (!same) faults.push(`${name} came back changed.`);
      await page.getByRole("button", { name: "Documents" }).click();
    }
  },
};

await buildSite();
const { chromium } = await import("@playwright/test");
const { serve } = await import("../scripts/support/serve.js");
const server = await serve("dist");
const browser = await chromium.launch(launchOptions());
console.log(`On ${cpus()[0]?.model}`);
for (const name of named.length > 0 ? named : Object.keys(measures)) {
  const viewport = { width: 1280, height: 900 };
  const page = await browser.newPage({ viewport, serviceWorkers: "block", locale: "en-GB" });
  page.setDefaultTimeout(300_000);
  await page.goto(`${server.url}#annotate`);
  await (measures[name] ?? fail(`No measure "${name}".`))(page);
  await page.close();
}
await browser.close();
await server.close();
if (faults.length > 0) fail(faults.join("\n"));
