import { readFileSync } from "node:fs";
import { canvas, downloaded, exported, idle, paste, saved, type } from "./annotating.js";
import { arcs, button, drawnArcs, expect, field, region, test } from "./site.js";

// What the first release left in a browser, and what it then exported. The trees are
// model-labelled. Users have such records, so never change the file.
const released = JSON.parse(readFileSync("tests/browser/fixtures/storage-v1.json", "utf8"));
const wolofModel = Buffer.from(released.stores.modelFiles.records[0].value, "base64");
const builtIn = (name) => readFileSync(`models/${name}.arcstep`);

async function restoreReleasedStorage(page) {
  await page.goto("./icon-192.png");
  await page.evaluate(async ({ version, stores, localStorage: items }) => {
    Object.assign(localStorage, items);
    const request = indexedDB.open("arcstep-annotate", version);
    request.onupgradeneeded = () => {
      for (const [name, { keyPath, records }] of Object.entries(stores)) {
        const store = request.result.createObjectStore(name, { keyPath });
        for (const { key, value } of records) {
          const isFile = name === "modelFiles";
          const stored = isFile
            ? Uint8Array.from(atob(value), (byte) => byte.charCodeAt(0))
            : value;
          store.put(stored, keyPath ? undefined : key);
        }
      }
    };
    await new Promise((resolve) => request.addEventListener("success", resolve));
    request.result.close();
  }, released);
}

async function upload(page, name, buffer) {
  const file = { name: `${name}.arcstep`, mimeType: "application/octet-stream", buffer };
  await field(page, "Load a model").setInputFiles(file);
}

async function add(page, name, buffer) {
  await upload(page, name, buffer);
  await expect(button(page, `Download ${name}`)).toBeVisible();
}

test("the documents and the model that the first release stored open whole", async ({ page }) => {
  await restoreReleasedStorage(page);
  await page.goto("./#annotate");
  await expect(region(page, "Sentence 2 of 2")).toBeVisible();
  await expect(page.locator(".credit")).toContainText("Model: en ·");
  expect(await exported(page)).toBe(released.exports["Dogs chase cats. Birds sing"]);
  await type(page, "LEMMA 1", "fowl");
  await saved(page);
  await page.reload();
  await expect(field(page, "LEMMA 1")).toHaveValue("fowl");
  await idle(page);

  await button(page, "Documents").click();
  await button(page, "wolof").click();
  await expect(page.locator(".credit")).toContainText("Model: wolof-3");
  expect(await exported(page)).toBe(released.exports.wolof);

  await button(page, "Documents").click();
  expect((await downloaded(page, "Download wolof-3")).equals(wolofModel)).toBe(true);
  await paste(page, "Xale bi lekk", "wolof-3");
  await expect.poll(() => drawnArcs(canvas(page))).toEqual(["1 3 nsubj", "2 1 det", "3 0 root"]);
});

test("an upload with a built-in name shadows that model neither as a choice nor as a base", async ({
  page,
}) => {
  await page.goto("./#annotate");
  for (const name of ["en", "en-linear"]) await add(page, name, wolofModel);
  await add(page, "eager", builtIn("en-arc-eager"));
  await expect(page.locator('optgroup[label="Your models"] option')).toHaveText([
    "eager",
    "en-linear",
    "en",
  ]);
  for (const [choice, name] of [
    ["eager", "en-arc-eager"],
    ["English, linear", "en-linear"],
    ["en", "wolof-3"],
  ]) {
    await paste(page, "She reads books", choice);
    await expect(page.locator(".credit")).toContainText(`Model: ${name}`);
    await expect(arcs(canvas(page))).toHaveCount(3);
    await button(page, "Documents").click();
  }
});

test("a stored base is found by its checksum, whatever it is called", async ({ page }) => {
  await page.route("**/*.arcstep", (route) => route.abort());
  await page.goto("./#annotate");
  await upload(page, "eager", builtIn("en-arc-eager"));
  await expect(page.getByRole("alert")).toContainText("Could not download");
  await add(page, "renamed", builtIn("en-linear"));
  await add(page, "en-linear", wolofModel);
  await add(page, "eager", builtIn("en-arc-eager"));
});
