import { lessons } from "../../www/app/lessons/lessons.js";
import { projective } from "../samples.js";
import { audit } from "./audit.js";
import {
  arcs,
  button,
  drawnArcs,
  expect,
  field,
  open,
  region,
  rows,
  settled,
  test,
} from "./site.js";

const BOOK = ["1 0 root", "2 1 iobj", "3 4 det", "4 1 dobj"];

for (const [width, height, projector] of [
  [1280, 720, true],
  [1920, 1080, true],
  [390, 844, false],
]) {
  test(`every lesson has its whole parse in sight at ${width} by ${height}`, async ({ page }) => {
    test.slow();
    await page.setViewportSize({ width, height });
    for (const [lesson, scenes] of Object.entries(lessons)) {
      for (const [index, { params }] of scenes.entries()) {
        if (params.mode === "learn" || params.system === "arc-standard") continue;
        await open(page, "step", { lesson, scene: index + 1, projector });
        const parts = ["Stack", "Queue", "Action"].map((name) => region(page, name));
        for (const part of [
          ...parts,
          page.locator(".arc-diagram"),
          page.locator(".playback, .choices"),
        ]) {
          await expect(part, `${lesson} ${index + 1}`).toBeInViewport({
            ratio: 0.99,
            timeout: 3000,
          });
        }
      }
    }
  });
}

test("the table shows whole stacks, and hides the steps to come", async ({ page }) => {
  await open(page, "step", { model: "en-linear", text: "The big old dog barks", step: 4 });
  const table = rows(page, "Transitions");
  await expect(table.nth(4)).toContainText("[… big old dog]");
  await field(page, "Whole stack and queue").check();
  await expect(table.nth(4)).toContainText("[ROOT The big old dog]");
  await expect(table.nth(0)).toContainText("[The big old dog barks]");
  await field(page, "Hide the steps to come").check();
  await expect(table).toHaveCount(6);
  await expect(page.getByRole("main")).not.toContainText(/left-arc|LA /);
  await button(page, "Why").click();
  await expect(page.locator(".explained")).toContainText("last action, step 4, was shift");
  await button(page, "Forward").click();
  await expect(table.nth(5)).toContainText("shift[ROOT The big old dog barks]");
});

test("a corrected tree travels in the link, and the oracle derives it", async ({
  page,
  context,
}) => {
  await open(page, "parse", { model: "en-linear", text: "It rains. We saw stars with telescopes" });
  const entry = page.locator(".sentences > li").last();
  const word = (id) => entry.locator(`[data-word="${id}"]`);
  await button(entry, "Correct the tree").click();
  await word(5).dragTo(word(1));
  await entry.locator('[data-dependent="3"] text').click();
  await page.keyboard.type("dobj");
  await page.keyboard.press("Enter");
  await page.keyboard.type("tNNS\n", { delay: 50 });
  const corrected = [
    "1 2 nsubj",
    "2 0 root",
    "3 2 dobj",
    "4 5 case",
    expect.stringMatching(/^5 1 /),
  ];
  await expect.poll(() => drawnArcs(entry)).toEqual(corrected);
  await audit(page);

  await entry.getByRole("link", { name: "Step through" }).click();
  const other = await context.newPage();
  await other.goto(page.url());
  await button(other, "To the end").click();
  await expect.poll(() => drawnArcs(other)).toEqual(corrected);
  await expect(field(other, "Moves")).toHaveValue("swap");
  await expect(other.locator('[data-word="3"]')).toContainText("NNS");
  await button(other, "Undo my corrections").click();
  await expect(field(other, "Moves")).toHaveValue("");
});

test("a correction in Step always leaves a tree", async ({ page }) => {
  await open(page, "step", { text: projective });
  await button(page, "Correct the tree").click();
  const editor = page.locator(".tree-editor");
  await editor.locator('[data-word="2"]').focus();
  for (const key of ["Enter", "ArrowRight", "Enter"]) await page.keyboard.press(key, { delay: 50 });
  await expect.poll(() => drawnArcs(editor)).toEqual(["1 2 nsubj", "2 3 obj", "3 0 root"]);
  await editor.locator('[data-word="1"]').click();
  await button(page, "Make root").click();
  await expect.poll(() => drawnArcs(editor)).toEqual(["1 0 root", "2 3 obj", "3 1 nsubj"]);
  await expect(rows(page, "Transitions").nth(5)).toContainText("right-arc(nsubj)");
});

test("trees are taken as people type them, and other text is not", async ({ page }) => {
  for (const text of [
    "1 Book 0 root\n2 me 1 iobj\n3 the 4 det\n4 flight 1 dobj",
    "iobj(Book-1, me-2)\ndet(flight-4, the-3)\ndobj(Book-1, flight-4)",
    BOOK.map((arc) => arc.replace(/(\d) (\d) (\w+)/, "$1  w  _  _  _  _  $2  $3  _  _")).join("\n"),
  ]) {
    await open(page, "step", { text, step: 8 });
    await expect.poll(() => drawnArcs(page)).toEqual(BOOK);
  }
  await open(page, "parse", { model: "en-linear", text: "1 cup of 2 percent" });
  await expect(arcs(page)).toHaveCount(5);
});

test("two systems, or two widths, step side by side", async ({ page }) => {
  await open(page, "step", { text: projective, step: 2 });
  await field(page, "Beside it").selectOption("arc-eager");
  await expect(region(page, "Action A")).toContainText("shift");
  await expect(region(page, "Action B")).toContainText("left-arc(nsubj)");

  await open(page, "step", { lesson: "beam", beside: 8 });
  const roots = page.locator('.side-by-side [data-head="0"]');
  await expect(roots.first()).toHaveAttribute("data-dependent", "2");
  await expect(roots.last()).toHaveAttribute("data-dependent", "8");
});

test("Why names its action, leads with the runner-up, and lists no feature twice", async ({
  page,
}) => {
  await open(page, "step", { lesson: "attachment" });
  const heading = page.locator(".explained p");
  await expect(heading).toHaveText("Why the next action, step 7, will be right-arc(obj)");
  await expect(page.locator(".contrast p")).toHaveText(
    /^right-arc\(obj\) is [\d.]+ ahead of the runner-up, shift/,
  );
  await expect(page.locator(".contrast li").first()).toContainText("more for right-arc(obj)");
  await button(page, "Last action").click();
  await expect(heading).toHaveText("Why the last action, step 6, was left-arc(det)");
  for (let step = 7; step <= 16; step++) {
    await page.keyboard.press("ArrowRight");
    await expect(heading).toContainText(`step ${step},`);
    const features = await page.locator(".reasons td[title]").allTextContents();
    expect(new Set(features).size).toBe(features.length);
  }
});

test.describe("in Japanese", () => {
  test.use({ locale: "ja-JP" });
  test("errors from the engine are in Japanese too", async ({ page }) => {
    for (const [params, words] of [
      [
        { text: "1 猫 0 root\n2 が 9 case" },
        "2行目：係り先 9 が文の外にあります。最後の語は 2 です",
      ],
      [{ text: "1 猫 2 dep\n2 が 1 case" }, "語 1 の係り先をたどると循環します"],
      [
        { text: projective, mode: "drive", actions: "left-arc" },
        "実行できません：スタックに ROOT しかありません",
      ],
    ]) {
      await open(page, "step", params);
      await settled(page);
      await expect(page.getByRole("alert")).toContainText(words);
      await expect(page.getByRole("alert").locator("[lang=en]")).toHaveCount(0);
    }
  });
});
