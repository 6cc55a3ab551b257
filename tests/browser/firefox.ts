// Stands in for what Playwright's driver for an ordinary Firefox lacks.

import { writeFileSync } from "node:fs";

/** The driver waits for a load that a change of the hash alone never brings. */
function followHashes(page, baseURL) {
  const goto = page.goto.bind(page);
  page.goto = async (address, options) => {
    const [from, to] = [page.url(), new URL(address, baseURL).href];
    if (!to.includes("#") || from.split("#")[0] !== to.split("#")[0]) return goto(address, options);
    await page.evaluate((href) => location.assign(href), to);
    return null;
  };
}

/** The driver reports no download, so the file is read from the link that would start it. */
async function catchDownloads(page, testInfo) {
  await page.addInitScript(() => {
    const blobs = new Map();
    const { createObjectURL } = URL;
    URL.createObjectURL = (blob) => {
      const url = createObjectURL(blob);
      blobs.set(url, blob);
      return url;
    };
    const { click } = HTMLAnchorElement.prototype;
    HTMLAnchorElement.prototype.click = function () {
      if (!this.download) return click.call(this);
      const reader = new FileReader();
      reader.onload = () => {
        window.saved = { name: this.download, data: reader.result.split(";base64,")[1] ?? "" };
      };
      reader.readAsDataURL(blobs.get(this.href));
    };
  });
  const waitForEvent = page.waitForEvent.bind(page);
  page.waitForEvent = async (event, options) => {
    if (event !== "download") return waitForEvent(event, options);
    const { name, data } = await (await page.waitForFunction(() => window.saved)).jsonValue();
    await page.evaluate(() => delete window.saved);
    const saveAs = (path) => writeFileSync(path, data, "base64");
    saveAs(testInfo.outputPath(name));
    return { suggestedFilename: () => name, path: () => testInfo.outputPath(name), saveAs };
  };
}

/** Adapts each page that the context opens. */
export function adaptToFirefox(context, baseURL, testInfo) {
  const newPage = context.newPage.bind(context);
  context.newPage = async () => {
    const page = await newPage();
    followHashes(page, baseURL);
    await catchDownloads(page, testInfo);
    return page;
  };
}
