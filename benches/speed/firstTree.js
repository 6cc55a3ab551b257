import { launchOptions } from "../../scripts/support/browser.js";

/** Runs in the page before its own scripts, and marks the frame that shows the first arc. */
function markFirstTree() {
  const watcher = new MutationObserver(() => {
    if (!document.querySelector("[data-head]")) return;
    watcher.disconnect();
    requestAnimationFrame(() => performance.mark("tree"));
  });
  watcher.observe(document, { childList: true, subtree: true });
}

/**
 * Milliseconds from opening the site in a new tab to its first tree, once its files are cached.
 * @param {string} url
 * @param {number} runs
 * @returns {Promise<number[]>}
 */
export async function timeFirstTree(url, runs) {
  const { chromium } = await import("@playwright/test");
  const browser = await chromium.launch(launchOptions());
  const context = await browser.newContext();
  await context.addInitScript(markFirstTree);
  const times = [];
  // The first visit installs the service worker, and the second fills the code caches.
  for (let run = -2; run < runs; run++) {
    const page = await context.newPage();
    await page.waitForTimeout(1000);
    await page.goto(url);
    await page.waitForTimeout(2000);
    const marked = () => performance.getEntriesByName("tree")[0]?.startTime;
    const time = await (await page.waitForFunction(marked)).jsonValue();
    if (run >= 0) times.push(Number(time));
    await page.close();
  }
  await browser.close();
  return times;
}
