import {
  arcs,
  button,
  expect,
  field,
  forms,
  open,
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
