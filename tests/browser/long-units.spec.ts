import {
  button,
  drawnArcs,
  expect,
  field,
  forms,
  open,
  pressByKeyboard,
  region,
  settled,
  slider,
  test,
} from "./site.js";

const scene = { model: "ja-luw", text: "予備調査結果について報告した。" };
const stack = (page, name) => page.getByRole("region", { name, exact: true }).getByRole("listitem");

test("the diagram has arcs between long units, and their short units underneath", async ({
  page,
}) => {
  await open(page, "parse", scene);
  await expect(forms(page)).toHaveText(["予備調査結果", "について", "報告し", "た", "。"]);
  expect(await drawnArcs(page)).toEqual([
    "1 3 obl",
    "2 1 case",
    "3 0 root",
    "4 3 aux",
    "5 3 punct",
  ]);
  for (const short of ["予備", "調査", "結果", "つい", "報告"]) {
    await expect(page.locator(".arc-diagram").getByText(short, { exact: true })).toBeVisible();
  }
});

test("a long unit grows on the short-unit stack, and then moves to the other", async ({ page }) => {
  await open(page, "step", { ...scene, step: 4 });
  await expect(stack(page, "Short-unit stack")).toHaveText(["予備調査", "結果"]);
  await expect(stack(page, "Stack")).toHaveText(["ROOT"]);
  await page.keyboard.press("ArrowRight");
  await expect(region(page, "Action")).toContainText("ReSUW_L");
  await page.keyboard.press("ArrowRight");
  await expect(region(page, "Action")).toContainText("PopLUW");
  await expect(stack(page, "Short-unit stack")).toHaveCount(0);
  await expect(stack(page, "Stack")).toHaveText(["ROOT", "予備調査結果"]);
  await button(page, "To the end").click();
  await expect(page.locator('[data-head="8"][data-dependent="3"]')).toHaveText("obl");
});

test("each kind of joint action is explained in words", async ({ page }) => {
  await open(page, "step", { ...scene, panel: "why" });
  const next = { 0: "ShLUW", 1: "ShSUW", 5: "PopLUW", 12: "ReLUW_R", 17: "ReLUW_L" };
  for (const [step, action] of Object.entries(next)) {
    await slider(page).fill(step);
    await expect(page.locator(".reasons")).toContainText(`For and against ${action}`);
    await expect(page.locator(".reasons")).toContainText(/ is tagged|‘/);
    await expect(page.locator(".reasons")).not.toContainText(/undefined|null|NaN|\b[sq]\d\b/);
  }
});

test("a student chunks by keyboard, and hears of a unit that ends too early", async ({ page }) => {
  await open(page, "step", { ...scene, mode: "drive" });
  await expect(button(page, "PopLUW")).toHaveAccessibleDescription(/No long unit has been started/);
  for (const action of ["ShLUW", "PopLUW"]) {
    await pressByKeyboard(page, button(page, action));
    await settled(page);
  }
  await expect(page.locator(".verdict")).toContainText("予備 ← 調査");
});

test("another system's oracle builds the long units' tree", async ({ page }) => {
  await open(page, "step", scene);
  await field(page, "Moves").selectOption("arc-eager");
  await expect(stack(page, "Queue")).toHaveText(["予備調査結果", "について", "報告し", "た", "。"]);
});

test("a Japanese example keeps the chosen Japanese model", async ({ page }) => {
  await open(page, "parse", scene);
  await field(page, "Examples").selectOption("relative");
  await expect(field(page, "Model")).toHaveValue("ja-luw");
});
