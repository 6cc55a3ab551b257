// Retakes the pictures in docs/images/.

import { join } from "node:path";
import { launchOptions } from "./support/browser.js";
import { buildSite } from "./support/bundle.js";
import { root } from "./support/process.js";

const PICTURES = {
  parse: { hash: "#parse", height: 555 },
  step: { hash: "#step?step=12", height: 955 },
};

await buildSite();
const { chromium } = await import("@playwright/test");
const { serve } = await import("./support/serve.js");
const server = await serve("dist");
const browser = await chromium.launch(launchOptions());
for (const [name, { hash, height }] of Object.entries(PICTURES)) {
  const viewport = { width: 1280, height };
  const page = await browser.newPage({ viewport, deviceScaleFactor: 1.5, locale: "en-GB" });
  await page.goto(server.url + hash);
  await page.locator(".arc-diagram").waitFor();
  await page.screenshot({ path: join(root, `docs/images/${name}.png`) });
}
await browser.close();
await server.close();
