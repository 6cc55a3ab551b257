import { button, drawnArcs, expect, open, region, rows, slider, test } from "./site.js";

const scene = { model: "ja-context-tree", text: "猫が魚を食べた。" };
const values = (scope) =>
  scope.locator("data").evaluateAll((all) => all.map(({ value }) => +value));

test("every head stands to the right of its dependent", async ({ page }) => {
  await open(page, "parse", scene);
  const heads = (await drawnArcs(page)).map((arc) => +arc.split(" ")[1]);
  expect(heads).toEqual([2, 5, 4, 5, 6, 7, 0]);
});

test("the stepper shows the partial trees, the history chosen and each word's surprisal", async ({
  page,
}) => {
  await open(page, "step", { ...scene, step: 8 });
  await expect(region(page, "Stack").getByRole("listitem")).toHaveText(["ROOT", "猫 が", "魚 を"]);
  await page.keyboard.press("ArrowRight");
  await expect(region(page, "Action")).toContainText("generate");
  await expect(region(page, "History chosen")).toContainText("を/ADP");
  await expect(page.locator('.arc-diagram [data-word="4"]')).toHaveClass(/open/);
  const surprisals = region(page, "Surprisal in bits");
  await expect(surprisals.locator("[aria-current]")).toContainText("食べ");
  const bits = await values(surprisals);
  expect(bits).toHaveLength(8);
  expect(bits.every((each) => each >= 0) && bits[4] > bits[7]).toBe(true);

  await page.keyboard.press("ArrowRight");
  await expect(region(page, "Action")).toContainText("attach(2)");
  await expect(page.locator(".arc.new")).toHaveCount(2);
  await button(page, "To the end").click();
  await expect(rows(page, "Transitions").last()).toContainText("end");
});

test("a score is explained leaf by leaf", async ({ page }) => {
  await open(page, "step", { ...scene, panel: "why" });
  await slider(page).fill("8");
  await expect(page.locator(".reasons")).toContainText("a partial tree ends in ‘を’");
  const parts = await values(page.locator(".reasons tbody"));
  const [score] = await values(page.locator(".rivals button").first());
  expect(parts.reduce((sum, part) => sum + part)).toBeCloseTo(score, 5);
});
