import { crossing, projective } from "../samples.js";
import {
  arcs,
  button,
  drawnArcs,
  expect,
  field,
  forms,
  open,
  region,
  rows,
  settled,
  slider,
  test,
} from "./site.js";

const wordsIn = (page, name) => region(page, name).getByRole("listitem");

test("a step shows its stack, queue, action, arcs and row", async ({ page }) => {
  await open(page, "step", { text: projective, step: 3 });
  await expect(wordsIn(page, "Stack")).toHaveText(["ROOT", "chase"]);
  await expect(wordsIn(page, "Queue")).toHaveText(["mice"]);
  await expect(region(page, "Action")).toHaveText("left-arc(nsubj) Cats ← chase");
  expect(await drawnArcs(page)).toEqual(["1 2 nsubj"]);
  await expect(rows(page, "Transitions")).toHaveCount(7);
  await expect(page.locator("tr[aria-current] td")).toHaveText([
    "3",
    "left-arc(nsubj)",
    "[ROOT chase]",
    "[mice]",
  ]);
});

test("buttons, keys, the slider and the table all move the parse", async ({ page }) => {
  await open(page, "step", { text: projective });
  for (const [move, step] of [
    [() => page.keyboard.press("ArrowLeft"), 0],
    [() => page.keyboard.press("ArrowRight"), 1],
    [() => button(page, "Forward").click(), 2],
    [() => button(page, "To the end").click(), 6],
    [() => page.keyboard.press("ArrowRight"), 6],
    [() => button(page, "Back").click(), 5],
    [() => slider(page).fill("2"), 2],
    [() => slider(page).press("ArrowRight"), 3],
    [() => rows(page, "Transitions").nth(4).click(), 4],
    [() => page.getByRole("textbox").press("ArrowLeft"), 4],
    [() => button(page, "To the start").click(), 0],
  ]) {
    await move();
    await expect(slider(page)).toHaveValue(String(step));
  }
});

test("play runs, pauses and stops at the end", async ({ page }) => {
  await page.clock.install();
  await open(page, "step", { text: projective });
  await button(page, "Play").click();
  await expect(slider(page)).not.toHaveValue("0");
  await button(page, "Pause").click();
  await expect(button(page, "Play")).toBeVisible();
  const paused = await slider(page).inputValue();
  await page.clock.runFor(5000);
  await expect(slider(page)).toHaveValue(paused);
  await button(page, "Play").click();
  await expect(slider(page)).toHaveValue("6");
  await expect(button(page, "Play")).toBeVisible();
});

for (const model of ["en", "en-linear", "en-arc-eager", "en-top-down"]) {
  test(`stepping with ${model} ends in the tree that Parse drew`, async ({ page }) => {
    await open(page, "parse", { model, text: "It rained. I saw you with her." });
    const second = page.locator(".sentences > li").nth(1);
    const tree = await drawnArcs(second);
    await second.getByRole("link", { name: "Step through" }).click();
    await expect(wordsIn(page, "Queue")).toHaveText(["I", "saw", "you", "with", "her", "."]);
    await expect(arcs(page)).toHaveCount(0);
    await button(page, "To the end").click();
    await expect.poll(() => drawnArcs(page)).toEqual(tree);
    await button(page, "Previous sentence").click();
    await expect(forms(page)).toHaveText(["It", "rained", "."]);
  });
}

test("the beam shows scored hypotheses and follows the settings", async ({ page }) => {
  await open(page, "step", { model: "en-linear", text: "I saw you with her.", beam: 5, step: 6 });
  const beam = rows(page, "Beam");
  await expect(beam).toHaveCount(5);
  await expect(beam.getByRole("img", { name: "leads to the final tree" })).toHaveCount(1);
  const scores = await beam.locator("data").evaluateAll((all) => all.map(({ value }) => +value));
  expect(scores).toEqual(scores.toSorted((a, b) => b - a));

  await expect(field(page, "Beam width")).toBeHidden();
  await page.getByText("Settings").click();
  await field(page, "Beam width").fill("0");
  await expect(page.getByRole("alert")).toHaveText("A whole number from 1 to 1024");
  await field(page, "Beam width").fill("2");
  await settled(page);
  await slider(page).fill("6");
  await expect(beam).toHaveCount(2);
});

test("top-down shows ⟨i, h, j⟩ and the words open to prediction", async ({ page }) => {
  await open(page, "step", { text: projective, oracle: "top-down" });
  await expect(region(page, "Prediction")).toContainText("⟨1, 0, 4⟩");
  await expect(wordsIn(page, "Prediction")).toHaveText(["Cats", "chase", "mice"]);
  await page.keyboard.press("ArrowRight");
  await expect(region(page, "Action")).toContainText("predict-right(2)");
  await expect(region(page, "Prediction")).toContainText("⟨1, 2, 4⟩");
  await expect(wordsIn(page, "Prediction")).toHaveText(["Cats"]);
});

test("a pasted tree with crossing arcs is refused until swap is chosen", async ({ page }) => {
  await open(page, "step", { text: crossing });
  await expect(page.getByRole("alert")).toContainText("swap");
  await field(page, "Moves").selectOption("swap");
  await expect(rows(page, "Transitions").filter({ hasText: "swap" }).first()).toBeAttached();
  await button(page, "To the end").click();
  await expect(page.locator('[data-head="2"][data-dependent="8"]')).toHaveText("acl:relcl");
});
