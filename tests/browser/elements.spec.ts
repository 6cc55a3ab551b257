import AxeBuilder from "@axe-core/playwright";
import { modelChecksums } from "../../scripts/support/checksums.js";
import { crossing, dutch, projective } from "../samples.js";
import { arcs, button, drawnArcs, expect, forms, region, test } from "./site.js";

test.use({ baseURL: process.env.PACKAGE_URL });

const CATS = ["1 2 nsubj", "2 0 root", "3 2 obj"];
const DISPLACY = {
  words: ["Cats", "chase", "<b>mice</b>"].map((text) => ({ text, tag: "X" })),
  arcs: [
    { start: 0, end: 1, label: "nsubj", dir: "left" },
    { start: 1, end: 2, label: "dobj", dir: "right" },
    { start: 0, end: 2, label: "second", dir: "right" },
  ],
};

/** Shows a course page, and gives the list of the modules and models that it fetches. */
async function show(page, html) {
  const fetched = [];
  page.context().on("request", (request) => {
    fetched.push(...(request.url().match(/[^/]+\.(wasm|arcstep)$/g) ?? []));
  });
  await page.goto("./");
  await page.evaluate(async (html) => {
    document.body.innerHTML = html;
    window.heard = [];
    for (const type of ["drawn", "failure", "step"]) {
      addEventListener(type, ({ detail }) => window.heard.push({ type, ...detail }));
    }
    await import("arcstep/elements");
  }, html);
  return fetched;
}

const heard = (page, type) =>
  page.evaluate((type) => window.heard.filter((event) => event.type === type), type);

test("diagrams parse their content, follow it, and share the one model they need", async ({
  page,
}) => {
  const fetched = await show(
    page,
    `<arc-diagram id="a">Cats chase mice</arc-diagram>
     <arc-diagram id="b" text="It rains. We stay." sentence="2"></arc-diagram>`,
  );
  await expect(forms(page.locator("#a"))).toHaveText(["Cats", "chase", "mice"]);
  await expect(forms(page.locator("#b"))).toHaveText(["We", "stay", "."]);
  await expect(page.locator("#a .credit")).toContainText("Model: en");
  await page.locator("#a").evaluate((element) => element.replaceChildren("She reads books"));
  await expect(forms(page.locator("#a"))).toHaveText(["She", "reads", "books"]);
  expect(await drawnArcs(page.locator("#a"))).toEqual(CATS);
  await expect.poll(async () => (await heard(page, "drawn")).length).toBe(3);
  expect(fetched.sort()).toEqual(["arcstep_bg.wasm", "en.arcstep"]);
});

test("given CoNLL-U needs no model: inline, with spaces for tabs, or from a file", async ({
  page,
}) => {
  const body = Buffer.from(`\ufeff${crossing.replaceAll("\n", "\r\n")}`, "utf16le");
  await page.route("**/tree.conllu", (route) => route.fulfill({ body }));
  const indented = projective.replaceAll("\n", "\n      ");
  const fetched = await show(
    page,
    `<arc-diagram id="tabs">${indented}</arc-diagram>
     <arc-diagram id="spaces">${indented.replaceAll("\t", "   ")}</arc-diagram>
     <arc-diagram id="file" src="tree.conllu"></arc-diagram>`,
  );
  await expect(arcs(page.locator("#file"))).toHaveCount(9);
  await expect(page.locator("#file .arc.enhanced")).toHaveCount(1);
  for (const id of ["#tabs", "#spaces"]) expect(await drawnArcs(page.locator(id))).toEqual(CATS);
  expect(fetched).toEqual(["arcstep_bg.wasm"]);
});

test("displaCy's words and arcs are drawn with nothing fetched", async ({ page }) => {
  const json = `<script type="application/json">${JSON.stringify([DISPLACY])}</script>`;
  const fetched = await show(
    page,
    `<arc-diagram id="a">${json}</arc-diagram><arc-diagram id="b"></arc-diagram>`,
  );
  await page
    .locator("#b")
    .evaluate((element, source) => Object.assign(element, { source }), DISPLACY);
  for (const element of [page.locator("#a"), page.locator("#b")]) {
    await expect(forms(element)).toHaveText(["Cats", "chase", "<b>mice</b>"]);
    expect(await drawnArcs(element)).toEqual(["1 2 nsubj", "3 2 dobj", "3 1 second"]);
  }
  expect(fetched).toEqual([]);
});

test("a fault is shown in the element and sent as an event", async ({ page }) => {
  const beyond = { ...DISPLACY, arcs: [{ start: 0, end: 3, dir: "left" }] };
  const faults = [
    ["", '{"words": [', /looks like JSON/],
    ["", '{"words": [{}], "arcs": []}', /words\[0\] needs a "text"/],
    ["", JSON.stringify(beyond), /arcs\[0\] needs .* from 0 to 2/],
    ["", projective.replace("2\tobj", "9\tobj"), /line 4: the head 9/],
    ['src="absent.conllu"', "", /absent.conllu.*404/],
    ['model="fr"', "Bonjour", /no built-in model "fr"/],
  ];
  const tags = faults.map(([attribute, text]) => `<arc-diagram ${attribute}>${text}</arc-diagram>`);
  await show(page, `${tags.join("")}<arc-stepper beam="wide"></arc-stepper>`);
  await expect(page.getByRole("alert")).toHaveText([...faults.map((row) => row[2]), /beam=wide/]);
  await expect.poll(async () => (await heard(page, "failure")).length).toBe(faults.length);
});

test("each stepper takes only its own keys, which the page then does not get", async ({ page }) => {
  const fetched = await show(
    page,
    `<arc-stepper id="a" step="2">${projective}</arc-stepper>
     <arc-stepper id="b" oracle="arc-eager" lang="ja">${projective}</arc-stepper>`,
  );
  await page.evaluate(() => document.addEventListener("keydown", ({ key }) => (window.key = key)));
  const [a, b] = [page.locator("#a"), page.locator("#b")];
  await expect(region(a, "Stack").getByRole("listitem")).toHaveText(["ROOT", "Cats", "chase"]);
  await region(a, "Action").click();
  await page.keyboard.press("ArrowRight");
  await expect(region(a, "Action")).toContainText("left-arc(nsubj)");
  await expect(a).toHaveAttribute("step", "3");
  await expect(region(b, "スタック").getByRole("listitem")).toHaveText(["ROOT"]);
  expect(await page.evaluate(() => window.key)).toBeUndefined();
  expect(await heard(page, "step")).toEqual([{ type: "step", step: 3 }]);
  await b.evaluate((element) => Object.assign(element, { step: 6 }));
  await expect(arcs(b)).toHaveCount(3);
  expect(fetched).toEqual(["arcstep_bg.wasm"]);
});

test("a stepper has the panels asked for, a model by URL, and a text to edit", async ({ page }) => {
  await show(
    page,
    `<arc-stepper model="models/en-linear.arcstep" beam="4" step="3" panels="table beam why" editable
      >Cats chase mice</arc-stepper>`,
  );
  await expect(page.getByRole("table", { name: "Transitions" })).toBeVisible();
  await expect(page.locator(".lattice")).toBeVisible();
  await button(page, "Why").click();
  await expect(page.locator(".reasons")).toBeVisible();
  await expect(button(page, "Export")).toHaveCount(0);
  expect((await new AxeBuilder({ page }).include("arc-stepper").analyze()).violations).toEqual([]);
  await page.getByRole("textbox").fill("Birds sing");
  await expect(region(page, "Queue").getByRole("listitem")).toHaveText(["Birds", "sing"]);
});

test("a stepper explains a network, and goes to the linear model and back", async ({ page }) => {
  await show(
    page,
    '<arc-stepper model="models/en.arcstep" step="2" panels="why">She reads books.</arc-stepper>',
  );
  await expect(page.locator(".head-chances")).toContainText("The head of ‘She’");
  expect((await new AxeBuilder({ page }).include("arc-stepper").analyze()).violations).toEqual([]);
  await button(page, "Show the linear model’s features").click();
  await expect(page.locator(".reasons")).toBeVisible();
  await button(page, "Show the neural network’s view").click();
  await expect(page.locator(".head-chances")).toBeVisible();
  await expect(page.locator("arc-stepper")).toHaveAttribute("step", "2");
});

test("both elements warn of a text in another language", async ({ page }) => {
  await show(page, `<arc-diagram>${dutch}</arc-diagram><arc-stepper>${dutch}</arc-stepper>`);
  await expect(page.getByText("does not look like English")).toHaveCount(2);
  expect(await heard(page, "failure")).toEqual([]);
});

test("a step in the page goes with its model, and stepping changes none", async ({ page }) => {
  const steppers = [
    ['step="2"', "en-linear"],
    ['step="2" model="en"', "en-linear"],
    [`step="2" model="en" checksum="${modelChecksums().en}"`, "en"],
    ['step="2" model="en" checksum="0123abcd"', "en"],
    ["", "en"],
  ];
  await show(
    page,
    steppers.map(([stated]) => `<arc-stepper ${stated}>We like it</arc-stepper>`).join(""),
  );
  const credits = steppers.map(([, model]) => new RegExp(`^Model: ${model} ·`));
  await expect(page.locator(".credit")).toHaveText(credits);
  await expect(page.getByRole("alert")).toHaveText([/another version of the model/]);
  for (const end of await button(page, "To the end").all()) await end.click();
  await expect(arcs(page)).toHaveCount(3 * steppers.length);
  await expect(page.locator('[aria-busy="true"]')).toHaveCount(0);
  await expect(page.locator(".credit")).toHaveText(credits);
});

test("a page's own styles leave the element alone, and --arc-size scales it", async ({ page }) => {
  await show(page, `<arc-stepper>${projective}</arc-stepper>`);
  const height = async () => (await page.locator(".body").boundingBox()).height;
  await expect(forms(page)).toHaveCount(3);
  const plain = await height();
  await page.addStyleTag({ content: "html { font-size: 10px } h2, button { font-size: 90px }" });
  expect(await height()).toBe(plain);
  await page.addStyleTag({ content: "arc-stepper { --arc-size: 24px }" });
  expect((await height()) / plain).toBeCloseTo(1.5, 1);
});

test("a page on another origin than the package parses in its own thread", async ({ context }) => {
  const [page, url] = [await context.newPage(), process.env.PACKAGE_URL];
  await page.goto(url.replace("127.0.0.1", "localhost"));
  await page.evaluate(async (url) => {
    document.body.innerHTML = "<arc-diagram>She reads books</arc-diagram>";
    await import(`${url}build/lib/elements.js`);
  }, url);
  await expect(arcs(page)).toHaveCount(3);
  expect(page.workers()).toEqual([]);
});

test("a stepper can be driven by keyboard, and a page has a model's credit once", async ({
  page,
}) => {
  await show(
    page,
    `<arc-diagram id="a" model="en-linear">It rains</arc-diagram>
     <arc-stepper id="b" mode="drive" model="en-linear" blind>Birds sing</arc-stepper>`,
  );
  await button(page, "shift").focus();
  for (const [key, action] of [
    ["Enter", "shift"],
    ["1", "‘sing’ moves"],
    ["2", "left-arc"],
    ["3", "right-arc"],
  ]) {
    await page.keyboard.press(key);
    await expect(page.locator(".state")).toContainText(action);
  }
  await expect(page.locator(".verdict")).toContainText("2 of 2 arcs right, with 0 slips");
  await expect(page.locator(".credit:visible")).toHaveCount(1);
  await page.locator("#a").evaluate((element) => element.remove());
  await expect(page.locator("#b .credit")).toBeVisible();
});

test("a diagram draws empty nodes, enhanced arcs and typed trees", async ({ page }) => {
  const rows = `
    1 Sue _ _ _ _ 0 root 1.1:nsubj _
    1.1 likes _ _ _ _ _ _ 0:root _
    2 tea _ _ _ _ 1 orphan 1.1:obj _`;
  await show(
    page,
    `<arc-diagram id="both">${rows}</arc-diagram>
     <arc-diagram id="basic" graph="basic">${rows}</arc-diagram>
     <arc-diagram id="typed">nsubj(chase-2, Cats-1) obj(chase-2, mice-3)</arc-diagram>`,
  );
  await expect(forms(page.locator("#both"))).toHaveText(["Sue", "[likes]", "tea"]);
  expect(await drawnArcs(page.locator("#both"))).toEqual([
    "1 1.1 nsubj",
    "1 0 root",
    "1.1 0 root",
    "2 1.1 obj",
    "2 1 orphan",
  ]);
  await expect(page.locator("#both .arc.enhanced")).toHaveCount(3);
  await expect(arcs(page.locator("#basic"))).toHaveCount(2);
  await expect.poll(() => drawnArcs(page.locator("#typed"))).toEqual(CATS);
});
