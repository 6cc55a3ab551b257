import { modelChecksums } from "../../scripts/support/checksums.js";
import { dutch, fiftyWords } from "../samples.js";
import { paste, saved, word } from "./annotating.js";
import { audit } from "./audit.js";
import { button, expect, open, tabTo, test, textBox } from "./site.js";

const screens = {
  "a light laptop in English": { colorScheme: "light", viewport: { width: 1280, height: 720 } },
  "a dark phone in Japanese": {
    colorScheme: "dark",
    viewport: { width: 360, height: 740 },
    locale: "ja-JP",
  },
};
const text = "I saw you with her.";
const report = "予備調査結果について報告した。";
const views = {
  parse: ["parse", { best: 2 }],
  step: ["step", { model: "en-top-down", text, step: 6, merge: true, follow: "6.2" }],
  why: ["step", { model: "en-linear", text, step: 4, panel: "why" }],
  "why, for a network": [
    "step",
    { model: "en", checksum: modelChecksums().en, text, step: 4, panel: "why" },
  ],
  "another language": ["parse", { text: dutch }],
  labels: ["step", { text, panel: "glossary" }],
  export: ["step", { text, panel: "export" }],
  drive: ["step", { text, mode: "drive", labels: true, actions: "shift shift right-arc shift" }],
  learn: ["step", { mode: "learn", round: 2 }],
  lesson: ["step", { lesson: "crossing" }],
  projector: ["step", { text, step: 4, projector: true }],
  "long units": ["parse", { model: "ja-luw", text: report }],
  "two stacks": ["step", { model: "ja-luw", text: report, step: 4, panel: "why" }],
  history: ["step", { model: "ja-context-tree", text: report, step: 13 }],
  "side by side": ["step", { text, beside: "arc-eager", step: 4, whole: true, guess: true }],
  "a wrapped tree": ["parse", { model: "en-linear", text: fiftyWords }],
  "homework to set": ["step", { mode: "homework" }],
  compare: ["compare", {}],
  schemas: ["compare", { mode: "schemas" }],
  meaning: ["compare", { mode: "meaning" }],
};

for (const [name, screen] of Object.entries(screens)) {
  test.describe(name, () => {
    test.use(screen);
    for (const [title, [view, params]] of Object.entries(views)) {
      test(`${title} passes axe and fits the width`, async ({ page }) => {
        await open(page, view, params);
        await expect(page.locator("svg.arc-diagram").first()).toBeVisible();
        await audit(page);
      });
    }

    test("annotate passes axe and fits the width", async ({ page }) => {
      await paste(page, "Time flies like an arrow, fruit flies like a banana. We left.");
      for (const id of [2, 3]) await word(page, id).click();
      await page.locator(".document-bar [aria-expanded]").last().click();
      await saved(page);
      await audit(page);
      await page.locator(".document-bar > button").click();
      await expect(page.locator(".stored-list li")).toHaveCount(1);
      await audit(page);
    });
  });
}

test("the language and the theme are switched and remembered", async ({ page }) => {
  const paper = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  await open(page, "step", { text: "We like it" });
  const light = await paper();
  await button(page, "Switch between light and dark").click();
  await button(page, "日本語").click();
  await page.reload();
  await expect(page.getByRole("region", { name: "スタック" })).toBeVisible();
  await expect(page.locator("html")).toHaveAttribute("lang", "ja");
  await expect(textBox(page)).toHaveValue("We like it");
  expect(await paper()).not.toBe(light);
});

test("the keyboard alone goes from typing to stepping", async ({ page }) => {
  await open(page, "parse", { text: "" });
  await tabTo(page, textBox(page));
  await page.keyboard.type("We like it");
  await tabTo(page, page.getByRole("link", { name: "Step through" }));
  await page.keyboard.press("Enter");
  await tabTo(page, button(page, "Forward"));
  await page.keyboard.press("Enter");
  await expect(page.getByRole("region", { name: "Action" })).toHaveText("shift");
});
