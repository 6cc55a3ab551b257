import AxeBuilder from "@axe-core/playwright";
import { button, expect, open, region, settled, test, textBox } from "./site.js";

const KINDS = ["concat", "multi", "linear", "tree"];
const listed = (page, kind) => region(page, kind).getByRole("button");

function watchVectors(page) {
  const names = [];
  page.on("request", (request) => {
    names.push(...(request.url().match(/(en|ja)-[a-z]+(?=-[\w-]{8}\.vectors$)/g) ?? []));
  });
  return names;
}

test("a word's neighbours stand side by side, from files fetched once and on demand", async ({
  page,
}) => {
  const fetched = watchVectors(page);
  await open(page, "compare");
  expect(fetched).toEqual([]);
  await button(page, "Words").click();
  for (const kind of KINDS) {
    await expect(listed(page, kind)).toHaveCount(10);
    const cosines = (await region(page, kind).locator(".cosine").allTextContents()).map(Number);
    expect(cosines).toEqual(cosines.toSorted((a, b) => b - a));
  }
  expect(await listed(page, "concat").allTextContents()).toContain("would");
  await textBox(page).fill(" THREE ");
  await expect(page.getByRole("status").filter({ hasText: "“three”" })).toBeVisible();
  expect(await listed(page, "tree").allTextContents()).toContain("four");
  expect(fetched.toSorted()).toEqual(KINDS.map((kind) => `en-${kind}`).toSorted());
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});

test("a link opens a Japanese word, a neighbour can be followed, and Back returns", async ({
  page,
}) => {
  await open(page, "compare", { mode: "words", word: "東" });
  await region(page, "linear").getByRole("button", { name: "西", exact: true }).click();
  await expect(textBox(page)).toHaveValue("西");
  await expect(page).toHaveURL(/word=%E8%A5%BF/);
  await page.goBack();
  await expect(textBox(page)).toHaveValue("東");
});

test("a word without a vector stays text, and others are offered", async ({ page }) => {
  await open(page, "compare", { mode: "words", word: "templ<b>x" });
  await expect(page.getByText("There is no vector for “templ<b>x”.")).toBeVisible();
  await button(page, "temples").click();
  await expect(listed(page, "tree")).toHaveCount(10);
  await textBox(page).fill("");
  await expect(page.getByText("Type an English or Japanese word")).toBeVisible();
});

test("a failed download can be tried again", async ({ page }) => {
  await page.route("**/en-tree-*.vectors", (route) => route.fulfill({ status: 503 }), { times: 1 });
  await open(page, "compare", { mode: "words" });
  await expect(page.getByRole("alert")).toContainText("503");
  await page.getByRole("alert").getByRole("button").click();
  await settled(page);
  await expect(listed(page, "tree")).toHaveCount(10);
});
