import { damagedLinks, faultOf } from "../../scripts/fuzz/damagedLinks.js";
import { modelChecksums } from "../../scripts/support/checksums.js";
import { projective } from "../samples.js";
import {
  arcs,
  button,
  expect,
  field,
  forms,
  open,
  region,
  settled,
  slider,
  test,
  textBox,
} from "./site.js";

test("the address restores the view, text, settings and step", async ({ page, context }) => {
  const text = "Tom & Ann paid 100% + tax #1?";
  await open(page, "parse");
  await textBox(page).fill(text);
  await page.getByRole("link", { name: "Step", exact: true }).click();
  await field(page, "Model").selectOption("en-top-down");
  await page.getByText("Settings").click();
  await field(page, "Beam width").fill("12");
  await field(page, "Width policy").selectOption("taper");
  await field(page, "Gap").fill("40.5");
  await field(page, "Merge equivalent states").check();
  await settled(page);
  await slider(page).fill("5");
  await expect(page).toHaveURL(/#step\?model=en-top-down&beam=12&policy=taper&gap=40.5.*&step=5$/);

  const copy = await context.newPage();
  await copy.goto(page.url());
  await expect(textBox(copy)).toHaveValue(text);
  await expect(slider(copy)).toHaveValue("5");
  await expect(field(copy, "Merge equivalent states")).toBeChecked();
  await expect(copy.locator(".stepper")).toHaveText(await page.locator(".stepper").textContent());
});

test("back and forward move between views, and an edited address is followed", async ({ page }) => {
  await open(page, "parse", { text: "We like it" });
  await page.getByRole("link", { name: "Compare" }).click();
  await expect(page.getByRole("figure")).toHaveCount(2);
  await page.goBack();
  await expect(button(page, "Copy CoNLL-U")).toBeVisible();
  await page.evaluate(() => location.assign("#parse?model=en&text=They%20came"));
  await expect(forms(page)).toHaveText(["They", "came"]);
});

test("the bad parts of a link are named, and the rest still works", async ({ page }) => {
  await page.goto("./#nowhere?model=fr&beam=-3&constructor=1&text=We+like+it");
  await expect(page.getByRole("alert")).toContainText("#nowhere, model=fr, beam=-3, constructor=1");
  await expect(arcs(page)).toHaveCount(3);
  await open(page, "step", { text: "We like it", step: 99 });
  await expect(page.getByRole("alert")).toContainText("ends at step 6");
  await expect(arcs(page)).toHaveCount(3);
  await page.goto("./#parse?text=100%+%E3%81");
  await expect(textBox(page)).toHaveValue("100% \ufffd");
});

// People have such links in their slides. Add more; never change these.
test("the links of the first release open the same views", async ({ page }) => {
  const tree =
    "1%09Birds%09_%09NOUN%09_%09_%092%09nsubj%09_%09_%0A2%09sing%09_%09VERB%09_%09_%090%09root%09_%09_%0A";
  const links = {
    "#parse?model=ja&input=tokens&text=%E6%9C%AC+%E3%82%92+%E8%AA%AD%E3%82%80": () =>
      expect(forms(page)).toHaveText(["本", "を", "読む"]),
    "#step?model=en&beam=4&policy=gap&gap=9&merge=true&panel=why&text=Hi.+I+saw+you.&sentence=2&step=2":
      () => expect(region(page, "Stack").getByRole("listitem")).toHaveText(["ROOT", "I", "saw"]),
    [`#step?oracle=arc-eager&projector=true&text=${tree}&step=2`]: () =>
      expect(region(page, "Action")).toContainText("left-arc(nsubj)"),
    [`#step?mode=drive&system=arc-standard&blind=true&labels=false&text=${tree}&actions=shift+shift+left-arc%28nsubj%29`]:
      () => expect(region(page, "Stack").getByRole("listitem")).toHaveText(["ROOT", "sing"]),
    "#step?mode=learn&system=swap&corpus=ja&width=2&rule=early&round=2": () =>
      expect(page.locator(".training-trace")).toBeVisible(),
    "#step?lesson=attachment&scene=2": () => expect(page.locator(".lesson")).toBeVisible(),
    "#compare?model=en&model2=en-top-down&beam2=2&policy2=taper&gap2=5&merge2=false&text=We+like+it":
      () => expect(arcs(page)).toHaveCount(6),
  };
  for (const [link, check] of Object.entries(links)) {
    await page.goto(`./${link}`);
    await check();
    await expect(page.getByRole("alert"), link).toHaveCount(0);
  }
});

const checksums = modelChecksums();
const credit = (page) => page.locator(".credit");

test("a step without a checksum opens with the linear model, and shows what it showed", async ({
  page,
}) => {
  // The first release's greedy parser got this sentence wrong.
  const text = "The man who sold us the car left town.";
  for (const model of [{ model: "en" }, {}]) {
    await open(page, "step", { ...model, text, beam: 1, step: 20 });
    await expect(credit(page)).toContainText("Model: en-linear ·");
    await expect(page.locator('[data-head="9"][data-dependent="8"]')).toHaveText("amod");
    await expect(page.getByRole("alert")).toHaveCount(0);
  }
  await expect(field(page, "Model").locator(":checked")).toHaveText("English, linear (detected)");
  await textBox(page).fill("本を読む");
  await expect(credit(page)).toContainText("Model: ja-linear ·");
  await open(page, "step", { model: "en", text, follow: "5.2" });
  await expect(credit(page)).toContainText("Model: en-linear ·");
  await expect(page.locator(".following")).toBeVisible();
});

test("a link to no step keeps its model", async ({ page }) => {
  for (const [view, params] of [
    ["step", {}],
    ["step", { mode: "drive", step: 2 }],
    ["parse", { step: 2 }],
  ]) {
    await open(page, view, { model: "en", text: "We like it", ...params });
    await expect(credit(page)).toContainText("Model: en ·");
  }
});

test("a new link to a step records its model, and opens with that", async ({ page }) => {
  for (const [model, checksum] of [
    [{ model: "en" }, checksums.en],
    [{}, `${checksums.en}-${checksums.ja}`],
  ]) {
    await open(page, "step", { ...model, text: "We like it" });
    await slider(page).fill("3");
    await expect(page).toHaveURL(new RegExp(`&checksum=${checksum}&step=3$`));
    await page.reload();
    await expect(credit(page)).toContainText("Model: en ·");
    await expect(slider(page)).toHaveValue("3");
    await expect(page.getByRole("alert")).toHaveCount(0);
  }
  await open(page, "step", { text: projective });
  await slider(page).fill("3");
  await expect(page).toHaveURL(/step=3$/);
  await expect(page).not.toHaveURL(/checksum/);
});

test("a checksum finds its model under another name, or else the page warns", async ({ page }) => {
  const link = { model: "en", text: "We like it", step: 3 };
  await open(page, "step", { ...link, checksum: checksums["en-arc-eager"] });
  await expect(field(page, "Model")).toHaveValue("en-arc-eager");
  await expect(page.getByRole("alert")).toHaveCount(0);

  await open(page, "step", { ...link, checksum: "0123abcd" });
  await expect(page.getByRole("alert")).toContainText("another version of the model");
  await expect(credit(page)).toContainText("Model: en ·");
  await button(page, "Forward").click();
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect(page).toHaveURL(new RegExp(`checksum=${checksums.en}&step=4$`));
});

test("damaged links end in a result or a message", async ({ page }) => {
  test.slow();
  await open(page, "parse");
  const links = damagedLinks(1);
  for (let left = 40; left > 0; left--) {
    const link = links.next().value;
    expect(await faultOf(page, link), link).toBeUndefined();
  }
});
