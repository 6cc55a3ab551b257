import { crossing, projective } from "../samples.js";
import {
  button,
  expect,
  field,
  open,
  pressByKeyboard,
  region,
  rows,
  settled,
  skipInFirefox,
  slider,
  test,
} from "./site.js";

const text = "I saw you with her.";
const linear = { model: "en-linear", text };
const column = (page, step) => page.locator(`.node[data-step="${step}"]`);
const values = (scope) =>
  scope.locator("data").evaluateAll((all) => all.map(({ value }) => +value));

test("every move of every system is told in a sentence", async ({ page }) => {
  for (const [oracle, step, told] of [
    ["arc-standard", 1, "‘Cats’ moves from the queue onto the stack."],
    ["arc-standard", 3, "‘Cats’ is attached to ‘chase’ as nsubj, and leaves the stack."],
    ["arc-eager", 4, "‘mice’ is attached to ‘chase’ as obj, and moves onto the stack."],
    ["arc-eager", 5, "‘mice’ leaves the stack"],
    ["top-down", 2, "‘chase’ predicts ‘Cats’ as a dependent on its left"],
    ["top-down", 3, "reached the predicted word ‘Cats’"],
    ["top-down", 4, "‘Cats’ is complete: it is attached to ‘chase’ as nsubj"],
  ]) {
    await open(page, "step", { text: projective, oracle, step });
    await expect(page.locator(".told")).toContainText(told);
  }
  await open(page, "step", { text: crossing, oracle: "swap" });
  await rows(page, "Transitions").filter({ hasText: "swap" }).first().click();
  await expect(page.locator(".told")).toContainText("‘call’ goes back to the queue");
});

for (const [reducedMotion, moving] of [
  ["no-preference", ["arc", "ghost"]],
  ["reduce", []],
]) {
  test(`what moves when the preference for motion is ${reducedMotion}`, async ({ page }) => {
    skipInFirefox("set the preference for motion");
    await page.emulateMedia({ reducedMotion });
    await open(page, "step", { text: projective, step: 2 });
    const animated = await button(page, "Forward").evaluate(async (forward) => {
      forward.click();
      await Promise.resolve();
      return document.getAnimations().map(({ effect }) => effect.target.classList[0]);
    });
    await expect(region(page, "Action")).toContainText("left-arc");
    expect(animated.filter((name) => name !== "chips").sort()).toEqual(moving);
    await expect(page.locator(".ghost")).toHaveCount(0);
  });
}

test("labels and tags explain themselves", async ({ page }) => {
  await open(page, "step", { text: projective, step: 3 });
  await expect(page.locator(".gloss")).toContainText("nsubj the subject");
  await page.locator('[data-word="2"]').hover();
  await expect(page.locator(".gloss")).toContainText("VERB verb");
  await pressByKeyboard(page, button(page, "Labels"));
  await expect(page.getByRole("term")).toHaveText(["nsubj", "obj", "root", "NOUN", "VERB"]);
  await open(page, "parse", { text: projective });
  await page.locator('[data-word="3"]').focus();
  await expect(page.getByRole("tooltip")).toContainText("obj the object");
});

test("the lattice follows the width and the policy at once, at the same step", async ({ page }) => {
  await open(page, "step", { ...linear, beam: 3, step: 6 });
  const kept = column(page, 6).and(page.locator(".kept, .winner"));
  await expect(kept).toHaveCount(3);
  await expect(column(page, 6).and(page.locator(".pruned"))).toHaveCount(3);
  await page.getByRole("slider", { name: "Width" }).press("ArrowRight");
  await expect(kept).toHaveCount(4);
  await page.getByRole("slider", { name: "Width" }).fill("32");
  await expect(kept).toHaveCount(32);
  await field(page, "Policy").selectOption("gap");
  await expect.poll(() => kept.count()).toBeLessThan(32);
  await expect(slider(page)).toHaveValue("6");
});

test("merged candidates are drawn, and say where they went", async ({ page }) => {
  await open(page, "step", { ...linear, beam: 8, merge: true, step: 6 });
  await page.locator(".node.merged").first().click();
  await expect(page.locator(".following")).toContainText(/merged into #\d at step/);
  await expect(page.locator("tfoot tr[aria-current]")).toContainText("merged into");
});

test("a hypothesis is followed by pointer or key, and by a link", async ({ page }) => {
  await open(page, "step", { ...linear, beam: 3, step: 2 });
  const pruned = column(page, 5).and(page.locator(".pruned")).first();
  const [action] = (await pruned.locator("title").textContent()).split(" ");
  await pruned.click();
  await expect(page.locator(".following")).toContainText("pruned at step 5");
  await expect(page).toHaveURL(/follow=5\.4/);
  await page.reload();
  await expect(region(page, "Action").locator("code")).toHaveText(action);
  await expect(rows(page, "Transitions")).toHaveCount(6);

  await pressByKeyboard(page, button(page, "Back to the winner"));
  await expect(rows(page, "Transitions")).toHaveCount(13);
  const rival = rows(page, "Beam").and(page.locator(":not(.chosen)")).first();
  await pressByKeyboard(page, rival.getByRole("button"));
  await expect(rival).toHaveAttribute("aria-current", "true");
  await page.getByRole("textbox").fill("We left.");
  await settled(page);
  await expect(page.locator(".following")).toHaveCount(0);
});

test("the steps at which the winner trails are marked", async ({ page }) => {
  await open(page, "step", { lesson: "beam", scene: 2 });
  const marked = await page.locator(".lattice .trailing").first().textContent();
  await slider(page).fill(`${Number.parseInt(marked, 10)}`);
  await expect(rows(page, "Beam").first()).not.toHaveClass("chosen");
});

for (const model of ["en-linear", "ja-linear", "en-arc-eager", "en-top-down"]) {
  test(`with ${model}, each action's reasons add up to its score`, async ({ page }) => {
    const sentence = model === "ja-linear" ? "猫が魚を食べた。" : text;
    await open(page, "step", { model, text: sentence, step: model === "en-top-down" ? 0 : 4 });
    await pressByKeyboard(page, button(page, "Why"));
    const rivals = page.locator(".rivals button");
    await expect(rivals.filter({ hasText: "taken" })).toHaveCount(1);
    expect(await rivals.count()).toBeGreaterThan(1);
    for (const rival of await rivals.all()) {
      await rival.click();
      await expect(rival).toHaveAttribute("aria-pressed", "true");
      const parts = await values(page.locator(".reasons tbody"));
      expect(parts.length).toBeGreaterThan(3);
      const [score] = await values(rival);
      expect(parts.reduce((sum, part) => sum + part)).toBeCloseTo(score, 5);
      await expect(page.locator(".reasons")).toContainText(/ is (tagged|‘)/);
      await expect(page.locator(".reasons")).not.toContainText(/undefined|null|\b[sq]\d\b/);
    }
  });
}

test("projector mode enlarges the parse, takes a remote's keys and ends on Escape", async ({
  page,
}) => {
  await open(page, "step", { text: projective });
  const height = async () => (await page.locator(".arc-diagram").boundingBox()).height;
  const usual = await height();
  await pressByKeyboard(page, button(page, "Projector mode"));
  await expect(page.getByRole("textbox")).toBeHidden();
  expect(await height()).toBeGreaterThan(1.3 * usual);
  await page.keyboard.press("PageDown");
  await expect(slider(page)).toHaveValue("1");
  await expect(page).toHaveURL(/projector=true/);
  await page.keyboard.press("Escape");
  await expect(page.getByRole("textbox")).toBeVisible();
});

test("the keys of an input method neither step nor play", async ({ page }) => {
  skipInFirefox("act as an input method");
  await open(page, "step", { text: "本を", step: 2 });
  const input = await page.context().newCDPSession(page);
  await page.getByRole("textbox").press("End");
  await input.send("Input.imeSetComposition", { text: "よむ", selectionStart: 2, selectionEnd: 2 });
  for (const key of [" ", "ArrowLeft"]) {
    await page.getByRole("textbox").dispatchEvent("keydown", { key, isComposing: true });
  }
  await expect(slider(page)).toHaveValue("2");
  await expect(button(page, "Play")).toBeVisible();
  await input.send("Input.insertText", { text: "読む" });
  await expect(region(page, "Queue").getByRole("listitem")).toHaveText(["本", "を", "読む"]);
});
