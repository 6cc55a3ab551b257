import { button, drawnArcs, expect, forms, open, pressByKeyboard, test, textBox } from "./site.js";

const cat = "魚フライを食べたかもしれないペルシャ猫";
const figure = (page, name) => page.getByRole("figure", { name, exact: true });
const triples = (page) => page.locator(".triples :is(dt, dd)");

test("triples stand under the diagram in both languages, and follow the text", async ({ page }) => {
  const fetched = [];
  page.on("request", (request) => fetched.push(request.url()));
  await open(page, "parse", { text: "She reads books." });
  await expect(triples(page)).toHaveText(["read", "subject She", "object books"]);
  expect(fetched.filter((url) => url.endsWith(".postcard"))).toEqual([]);
  await textBox(page).fill(cat);
  await expect(triples(page)).toHaveText(["食べる", "subject ペルシャ猫 gap", "object 魚フライ"]);
  expect(fetched.filter((url) => url.endsWith(".postcard"))).toHaveLength(1);
});

test("Compare draws the six schemas, and dashes what differs from CWH", async ({ page }) => {
  await open(page, "compare", {});
  await pressByKeyboard(page, button(page, "Schemas"));
  await expect(textBox(page)).toHaveValue(cat);
  const objects = { HF1: "2 3", HF2: "2 5", PCH: "2 3", ACH1: "1 3", ACH2: "1 5", CWH: "1 3" };
  for (const [name, arc] of Object.entries(objects)) {
    await expect.poll(() => drawnArcs(figure(page, name))).toContain(`${arc} dobj`);
  }
  await expect(figure(page, "PCH").locator(".differs")).toHaveCount(2);
  await expect(figure(page, "CWH").locator(".differs")).toHaveCount(0);
  await expect(page.getByText("a relative clause whose noun is its subject")).toBeVisible();

  await pressByKeyboard(page, button(page, "Short units"));
  await expect(page).toHaveURL(/units=short/);
  await page.reload();
  await expect(forms(figure(page, "HF1")).first()).toHaveText("魚");
  expect(await drawnArcs(figure(page, "HF1"))).toContain("1 2 luw");
});

test("another language is explained, with a way on", async ({ page }) => {
  await open(page, "compare", { mode: "schemas", text: "We left early." });
  await expect(page.getByRole("alert")).toContainText("for Japanese");
  await button(page, "Show a Japanese example").click();
  await expect(forms(figure(page, "CWH")).first()).toHaveText("魚フライ");
});

test("a failed download of the classifier leaves the tree, and can be tried again", async ({
  context,
  page,
}) => {
  await context.route("**/*.postcard", (route) => route.abort());
  await open(page, "parse", { text: cat });
  await expect(page.locator(".triples")).toContainText("could not be listed");
  await expect(forms(page).first()).toHaveText("魚");
  await open(page, "compare", { mode: "schemas" });
  await expect(page.getByRole("alert")).toContainText("could not be loaded");
  await context.unroute("**/*.postcard");
  await button(page, "Try again").click();
  await expect(forms(figure(page, "CWH")).first()).toHaveText("魚フライ");
});
