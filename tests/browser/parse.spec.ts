import { readFileSync } from "node:fs";
import { conllu, projective } from "../samples.js";
import {
  arcs,
  button,
  drawnArcs,
  expect,
  field,
  forms,
  open,
  skipInFirefox,
  test,
  textBox,
} from "./site.js";

test("the first screen shows a tree, and fetches only its model", async ({ page }) => {
  const models = [];
  page.on("request", (request) => request.url().endsWith(".arcstep") && models.push(request.url()));
  await page.goto("./");
  await expect(page.locator('[data-head="0"] text')).toHaveText("root");
  await expect(page.locator("svg.arc-diagram")).toBeInViewport({ ratio: 1 });
  expect(models).toHaveLength(1);
});

test("the diagram follows typing and the language, unless a model is chosen", async ({ page }) => {
  await open(page, "parse", { text: "" });
  await expect(page.getByText("nothing to parse yet")).toBeVisible();
  await textBox(page).pressSequentially("We like it");
  await expect(forms(page)).toHaveText(["We", "like", "it"]);
  await textBox(page).fill("本を読む");
  await expect(forms(page)).toHaveText(["本", "を", "読む"]);
  await expect(field(page, "Model").locator(":checked")).toHaveText("Japanese (detected)");
  await field(page, "Model").selectOption("en");
  await expect(page.locator(".credit")).toContainText("Model: en");
  await textBox(page).fill("  \n");
  await expect(page.getByText("nothing to parse yet")).toBeVisible();
  await expect(arcs(page)).toHaveCount(0);
});

test("the picker says what each model is good for, and tells the linear ones apart", async ({
  page,
}) => {
  await open(page, "parse", { text: "We like it" });
  const under = (purpose) => field(page, "Model").locator(`optgroup[label^="${purpose}"] option`);
  await expect(under("Most accurate")).toHaveText(["English", "Japanese"]);
  await expect(under("Fastest")).toHaveText(["English, linear", "Japanese, linear"]);
  await expect(field(page, "Model").locator("> option")).toHaveText(["English (detected)"]);
  await field(page, "Model").selectOption("en-linear");
  await expect(page.locator(".credit")).toContainText("Model: en-linear ·");
});

test("every example is drawn", async ({ page }) => {
  await open(page, "parse", { model: "en" });
  const count = await field(page, "Examples").locator("option").count();
  for (let index = 1; index < count; index++) {
    await field(page, "Examples").selectOption({ index });
    const text = await textBox(page).inputValue();
    const shown = () => page.locator(".caption p").first().textContent();
    await expect.poll(async () => text.includes(await shown())).toBe(true);
    expect(await arcs(page).count()).toBeGreaterThan(5);
  }
});

test("a composition is left alone until it ends", async ({ page }) => {
  skipInFirefox("act as an input method");
  await open(page, "parse", { text: "本を" });
  const input = await page.context().newCDPSession(page);
  const compose = (text) =>
    input.send("Input.imeSetComposition", { text, selectionStart: 1, selectionEnd: 1 });
  await textBox(page).focus();
  await page.keyboard.press("End");
  await compose("よ");
  await button(page, "日本語").evaluate((element) => element.click());
  await compose("よむ");
  await expect(textBox(page)).toHaveValue("本をよむ");
  await expect(forms(page)).toHaveText(["本", "を"]);
  await input.send("Input.insertText", { text: "読む" });
  await expect(textBox(page)).toHaveValue("本を読む");
  await expect(forms(page)).toHaveText(["本", "を", "読む"]);
});

test("a slow download neither blocks nor overwrites a newer text", async ({ page }) => {
  await open(page, "parse", { text: "We wait" });
  const held = new Promise((hold) => page.route("**/ja-*.arcstep", hold));
  await textBox(page).fill("本を読む");
  const route = await held;
  await textBox(page).fill("They came");
  await expect(forms(page)).toHaveText(["They", "came"]);
  await route.continue();
  await (await route.request().response()).finished();
  await page.waitForTimeout(1500);
  await expect(forms(page)).toHaveText(["They", "came"]);
});

for (const file of ["*.arcstep", "*.wasm", "worker-*.js"]) {
  test(`a failed download of ${file} says so and can be retried`, async ({ page, context }) => {
    const refusal = { status: 503, contentType: "text/javascript" };
    await context.route(`**/${file}`, (route) => route.fulfill(refusal));
    await open(page, "parse", { text: "We like it" });
    await expect(page.getByRole("alert")).toContainText("could not be loaded");
    await context.unrouteAll();
    await button(page, "Try again").click();
    await expect(arcs(page)).toHaveCount(3);
    await expect(page.getByRole("alert")).toBeHidden();
  });
}

test("broken CoNLL-U is refused with its line", async ({ page }) => {
  await open(page, "parse", { text: projective.replace("\t0\t", "\tzero\t") });
  await expect(page.getByRole("alert")).toContainText("line 3");
});

test("markup stays text in every view", async ({ page }) => {
  const words = ["<img/src=x>", "&amp;", "</text><b>"];
  const text = conllu(...words.map((form, at) => `${at + 1} ${form} _ X _ _ ${at} <i> _ _`));
  for (const view of ["parse", "step", "compare"]) {
    await open(page, view, { text, step: 6, "<b>": "<b>" });
    await expect(forms(page.locator("svg.arc-diagram").first())).toHaveText(words);
    await expect(page.locator("main").locator("img, b, i")).toHaveCount(0);
  }
});

test("the n best trees differ, and come with falling scores", async ({ page }) => {
  await open(page, "parse", { model: "en-linear", text: "I saw you with her.", beam: 32 });
  await field(page, "Trees").selectOption("3");
  const figures = page.getByRole("figure");
  await expect(figures).toHaveCount(3);
  const trees = await Promise.all((await figures.all()).map(drawnArcs));
  expect(new Set(trees.map(String)).size).toBe(3);
  const scores = await figures.locator("data").evaluateAll((all) => all.map(({ value }) => +value));
  expect(scores).toEqual(scores.toSorted((a, b) => b - a));
  const changed = trees[1].filter((arc) => !trees[0].includes(arc));
  await expect(figures.nth(1).locator(".differs")).toHaveCount(changed.length);
});

test("the CoNLL-U can be copied", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(page, "parse", { text: projective });
  await button(page, "Copy CoNLL-U").click();
  await expect(page.getByRole("status")).toHaveText("Copied");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(projective);
});

test("a long text is drawn in pages, saved whole and kept over a reload", async ({ page }) => {
  const text = "The children walked home from school.\n".repeat(1000);
  await open(page, "parse", { input: "lines" });
  await textBox(page).evaluate((box, text) => {
    box.value = text;
    box.dispatchEvent(new Event("input"));
  }, text);
  await expect(page.getByRole("status")).toHaveText("1,000 sentences, 7,000 words");
  await expect(page.locator("svg.arc-diagram")).toHaveCount(20);
  await page.getByRole("button", { name: "Show more" }).click();
  await expect(page.locator("svg.arc-diagram")).toHaveCount(40);

  const download = page.waitForEvent("download");
  await button(page, "Download").click();
  const saved = readFileSync(await (await download).path(), "utf8");
  expect(saved.match(/^# text = /gm)).toHaveLength(1000);

  await expect(page.getByText("too long for a link")).toBeVisible();
  await page.reload();
  await expect(textBox(page)).toHaveValue(text);
});
