import { projective } from "../samples.js";
import {
  button,
  expect,
  field,
  open,
  region,
  settled,
  skipInFirefox,
  tabTo,
  test,
} from "./site.js";

const compare = (page, text, text2) => open(page, "compare", { mode: "meaning", text, text2 });
const listed = (page, name) => region(page, name).getByRole("listitem");
const concepts = (page, side) => page.locator(`[data-side=${side}] .form`);

test("swapped roles are announced, drawn, listed and reached by keyboard", async ({ page }) => {
  await compare(page, "犬が猫に追われた", "犬に猫が追われた");
  await expect(page.getByRole("status")).toContainText("The roles are swapped.");
  await expect(concepts(page, "second")).toHaveText(["犬", "猫", "追う"]);
  await expect(page.locator(".link.agrees")).toHaveCount(3);
  await expect(page.locator(".arc.differs")).toHaveCount(4);
  await expect(listed(page, "Agrees")).toHaveText(["犬", "猫", "追う"]);
  await tabTo(page, listed(page, "Agrees").getByRole("button").first());
  await expect(page.locator(".node.shown .form")).toHaveText(["犬", "犬"]);
  await page.keyboard.press("Shift+Tab");
  await expect(page.locator(".arc.shown")).toHaveCount(4);
});

test("it follows typing, keeps both texts in the link, and fetches on demand", async ({ page }) => {
  const fetched = [];
  page.on("request", (request) => fetched.push(...(request.url().match(/lexicon-../) ?? [])));
  await open(page, "compare");
  expect(fetched).toEqual([]);
  await button(page, "Meaning").click();
  await field(page, "Examples").selectOption("passive");
  await expect(page.getByRole("status")).toContainText("agree on every point");
  await expect(region(page, "Parts of the score")).toContainText("Graph alignment 1.00");
  expect(fetched).toEqual(["lexicon-en"]);

  await field(page, "Sentence B").fill("犬が白い猫を追った。");
  await expect(listed(page, "Only in B")).toHaveText(["mod(猫, 白い)"]);
  expect(fetched).toEqual(["lexicon-en", "lexicon-ja"]);
  await expect(page).toHaveURL(/text2=%E7%8A%AC/);
  await page.reload();
  await expect(concepts(page, "first")).toHaveText(["dog", "chase", "cat"]);
  await expect(concepts(page, "second")).toHaveCount(4);
});

test("empty and very long texts get a message, and CoNLL-U needs no parser", async ({ page }) => {
  await compare(page, "We left.", " ");
  await expect(page.locator(".empty")).toContainText("Sentence B is empty.");
  // By a link, since the driver of Firefox fills a box key by key.
  await compare(page, "We left.", "word ".repeat(1000));
  await expect(page.getByRole("alert")).toContainText("at most 2000 can be compared");
  await field(page, "Sentence B").fill(projective);
  await expect(concepts(page, "second").first()).toBeVisible();
  await expect(page.getByText("Drawn as given in the CoNLL-U.")).toBeVisible();
});

test("a failed download is retried, and a dead worker gets the lexicons again", async ({
  page,
}) => {
  skipInFirefox("run code in a worker");
  await page.route("**/lexicon-ja*", (route) => route.abort(), { times: 1 });
  await compare(page, "The dog runs.", "犬が走る。");
  await button(page, "Try again").click();
  await expect(concepts(page, "second")).toHaveText(["犬", "走る"]);
  await settled(page);

  const [worker] = page.workers();
  await Promise.all([
    worker.waitForEvent("close"),
    worker.evaluate(() => setTimeout(() => self.close())),
  ]);
  await expect(page.getByRole("alert")).toContainText("restarted");
  await field(page, "Sentence B").fill("猫が走る。");
  await expect(listed(page, "Differs")).toContainText(["dog ↔ 猫"]);
});
