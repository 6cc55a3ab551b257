import { button, drawnArcs, expect, field, forms, open, test } from "./site.js";

const side = (page, name) => page.getByRole("figure", { name: `Parser ${name}` });
const figuresOf = (page, name) =>
  side(page, name)
    .locator("data")
    .evaluateAll((all) => all.map(({ value }) => +value));

test("exactly the differing arcs are marked, and a wider beam uses more states", async ({
  page,
}) => {
  // No two searches agree on word salad, whatever the models have learned.
  const text = "of saw the and with quickly to that her old by not when book for run as light";
  await open(page, "compare", {
    text,
    model: "en-linear",
    beam: 64,
    model2: "en-arc-eager",
    beam2: 1,
  });
  const [a, b] = await Promise.all(["A", "B"].map((name) => drawnArcs(side(page, name))));
  const differing = a.flatMap((arc, index) => (arc === b[index] ? [] : [index + 1]));
  expect(differing.length).toBeGreaterThan(0);
  for (const name of ["A", "B"]) {
    const marked = await side(page, name)
      .locator(".differs")
      .evaluateAll((all) => all.map(({ dataset }) => +dataset.dependent));
    expect(marked).toEqual(differing);
  }
  await expect(page.getByRole("table").locator("tbody tr")).toHaveCount(differing.length);
  const [[wideStates, wideTime], [greedyStates]] = [
    await figuresOf(page, "A"),
    await figuresOf(page, "B"),
  ];
  expect(wideStates).toBeGreaterThan(greedyStates);
  expect(wideTime).toBeGreaterThan(0);
});

test("equal parsers agree, and each side has its own model", async ({ page }) => {
  await open(page, "compare", { text: "本を読む", model: "ja", model2: "ja" });
  await expect(page.getByRole("status")).toHaveText("The two trees are the same.");
  await expect(page.locator(".differs")).toHaveCount(0);
  await field(page.getByRole("group", { name: "Parser B" }), "Model").selectOption("en");
  await expect(side(page, "B")).toContainText("English");
  await expect(forms(side(page, "A"))).toHaveText(["本", "を", "読む"]);
});

test("a view opens in its first mode when the link names another view's", async ({ page }) => {
  await open(page, "compare", { mode: "drive" });
  await expect(button(page, "Parsers")).toHaveAttribute("aria-pressed", "true");
  await open(page, "step", { mode: "parsers" });
  await expect(button(page, "Watch")).toHaveAttribute("aria-pressed", "true");
});
