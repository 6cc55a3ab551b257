import { randomBytes } from "node:crypto";
import {
  downloaded,
  exported,
  idle,
  openFile,
  PETS,
  saved,
  saveState,
  type,
} from "./annotating.js";
import { button, expect, field, region, skipInFirefox, test } from "./site.js";

async function anotherTab(context) {
  const page = await context.newPage();
  await page.goto("./#annotate");
  await idle(page);
  return page;
}

test("a reload in the middle keeps the edits and the place", async ({ page }) => {
  await openFile(page, PETS);
  await type(page, "LEMMA 1", "hound");
  await button(page, "Approve").click();
  await idle(page);
  await type(page, "MISC 2", "Gloss=chant");
  await saved(page);
  const before = await exported(page);
  await page.reload();
  await expect(region(page, "Sentence 2 of 2")).toBeVisible();
  await expect(field(page, "MISC 2")).toHaveValue("Gloss=chant");
  expect(await exported(page)).toBe(before);
  expect(before).toContain("hound");
});

test("a tab that is closed without warning loses nothing shown as saved", async ({ context }) => {
  const page = await context.newPage();
  await openFile(page, PETS);
  await type(page, "LEMMA 1", "hound");
  await saved(page);
  await page.close({ runBeforeUnload: false });
  await expect(field(await anotherTab(context), "LEMMA 1")).toHaveValue("hound");
});

test("typing that has not been applied is not shown as saved", async ({ page }) => {
  await openFile(page, PETS);
  await field(page, "Comments").pressSequentially("# a long note");
  await expect(saveState(page)).toHaveText("Typing…");
  await page.keyboard.press("Escape");
  await expect(saveState(page)).toHaveText("Saved");
});

test("persistent storage is asked for", async ({ page }) => {
  await page.addInitScript(() => {
    if (navigator.storage) navigator.storage.persist = async () => (window.asked = true);
  });
  await openFile(page, PETS);
  await expect.poll(() => page.evaluate(() => window.asked)).toBe(true);
});

test("a second tab cannot overwrite the first, and both versions survive", async ({
  page,
  context,
}) => {
  await openFile(page, PETS);
  await saved(page);
  // This tab hears no news, as if it were frozen, so only the stored revision can stop it.
  await context.addInitScript(() => {
    BroadcastChannel.prototype.addEventListener = () => {};
  });
  const second = await anotherTab(context);
  await type(page, "LEMMA 1", "first");
  await saved(page);
  await type(second, "LEMMA 1", "second");
  await expect(second.getByRole("alert")).toContainText("changed in another tab");
  await expect(saveState(second)).toHaveText("Not saved");

  await button(second, "Keep this as a copy").click();
  await saved(second);
  for (const [tab, lemma] of [
    [page, "first"],
    [second, "second"],
  ]) {
    await tab.reload();
    await expect(field(tab, "LEMMA 1")).toHaveValue(lemma);
  }
});

test("a tab hears of another's edit, and loads it", async ({ page, context }) => {
  await openFile(page, PETS);
  await saved(page);
  await type(await anotherTab(context), "LEMMA 1", "hound");
  await button(page, "Load the latest").click();
  await expect(field(page, "LEMMA 1")).toHaveValue("hound");
  await type(page, "LEMMA 3", "kitten");
  await saved(page);
});

test("full storage says so, offers a download, and saves once there is room", async ({
  page,
  context,
  baseURL,
}) => {
  skipInFirefox("set the quota of storage");
  const devtools = await context.newCDPSession(page);
  const { origin } = new URL(baseURL);
  await devtools.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: 100_000 });
  await openFile(page, PETS);
  await saved(page);
  const note = `Note=${randomBytes(150_000).toString("hex")}`;
  await type(page, "MISC 1", note);
  await expect(page.getByRole("alert")).toContainText("storage is full");
  await expect(saveState(page)).toHaveText("Not saved");
  expect((await downloaded(page, "Download")).includes(note)).toBe(true);

  await devtools.send("Storage.overrideQuotaForOrigin", { origin });
  await button(page, "Try again").click();
  await saved(page);
  await page.reload();
  expect((await exported(page)).includes(note)).toBe(true);
});

test("where storage is refused, the work goes on and can be downloaded", async ({ page }) => {
  await page.addInitScript(() => {
    indexedDB.open = () => {
      throw new DOMException("denied", "SecurityError");
    };
  });
  await openFile(page, PETS);
  await type(page, "LEMMA 1", "hound");
  await expect(page.getByRole("alert")).toContainText("refuses to store");
  expect((await downloaded(page, "Download")).toString()).toContain("hound");
});

// Users have these records in their browsers. Add a test for a new version; never change this one.
test("a document stored under version 1 of the schema opens whole", async ({ page }) => {
  const [first, second] = PETS.split(/(?<=\n\n)/);
  const edited = `# annotation_status = edited\n# annotation_proposed = upos 1-2; head 1\n${second}`;
  await page.goto("./icon-192.png");
  await page.evaluate(
    async ([sources, inserted]) => {
      const request = indexedDB.open("arcstep-annotate", 1);
      request.onupgradeneeded = () => {
        const store = (name, options) => request.result.createObjectStore(name, options);
        const counts = { revision: 2, updated: 0, sentences: 2, approved: 0 };
        store("documents", { keyPath: "id" }).put({ id: "d", name: "old", model: "", ...counts });
        store("snapshots").put({ sources }, "d");
        store("changes").put({ splices: [{ at: 1, removed: 1, inserted }] }, ["d", 2]);
        store("models", { keyPath: "id" });
        store("modelFiles");
      };
      await new Promise((resolve) => request.addEventListener("success", resolve));
    },
    [[first, second], [edited]],
  );
  await page.goto("./#annotate");
  await button(page, "old").click();
  await button(page, "Next sentence").click();
  await expect(page.locator(".sentence-bar .mark")).toHaveText("Edited");
  await expect(page.locator(".columns input.proposed")).toHaveCount(3);
  expect(await exported(page)).toBe(first + edited);
});
