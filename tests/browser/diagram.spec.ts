import { arabic, conllu, crossing, english, fiftyWords, japanese } from "../samples.js";
import { arcs, drawnArcs, expect, field, forms, open, test } from "./site.js";

/** Texts that overlap each other, leave the diagram or have a line through them. */
async function faultsOf(page) {
  // A new arc grows into its place.
  await page.waitForFunction(() => document.getAnimations().length === 0);
  return page.locator("svg.arc-diagram").evaluateAll((diagrams) =>
    diagrams.flatMap((svg) => {
      const frame = svg.getBoundingClientRect();
      const points = [...svg.querySelectorAll(".line")].flatMap((line) =>
        Array.from({ length: line.getTotalLength() / 6 }, (_, index) =>
          line.getPointAtLength(index * 6).matrixTransform(line.getScreenCTM()),
        ),
      );
      // Firefox pads the client rectangle of a text.
      const boxOf = (text) => {
        const [{ x, y, width, height }, matrix] = [text.getBBox(), text.getScreenCTM()];
        const corner = new DOMPoint(x, y).matrixTransform(matrix);
        return new DOMRect(corner.x, corner.y, width * matrix.a, height * matrix.d);
      };
      const texts = [...svg.querySelectorAll("text")]
        .filter((text) => text.textContent)
        .map((text) => ({ name: text.textContent, box: boxOf(text) }));
      // A line of text is taller than its letters.
      const inside = (box, x, y) =>
        box.left < x && x < box.right && Math.abs(y - box.top - box.height / 2) < box.height / 3;
      const overlap = (a, b) =>
        a.left < b.right && b.left < a.right && a.top + 1 < b.bottom && b.top + 1 < a.bottom;
      return texts.flatMap(({ name, box }, index) => [
        ...texts
          .slice(index + 1)
          .filter((other) => overlap(box, other.box))
          .map((other) => `${name} overlaps ${other.name}`),
        ...(points.some(({ x, y }) => inside(box, x, y)) ? [`${name} is struck through`] : []),
        ...(box.left < frame.left || box.right > frame.right || box.top < frame.top
          ? [`${name} is cut off`]
          : []),
      ]);
    }),
  );
}

test("labels never overlap in parsed English and Japanese", async ({ page }) => {
  for (const text of [english, japanese]) {
    await open(page, "parse", { text });
    await expect(forms(page).first()).toHaveText(text === english ? "I" : "昨日");
    expect(await faultsOf(page)).toEqual([]);
  }
});

test("labels never overlap in random trees with long labels and narrow words", async ({ page }) => {
  let seed = 7;
  const below = (limit) => {
    seed = (seed * 48271) % 2147483647;
    return seed % limit;
  };
  const pick = (values) => values[below(values.length)];
  const trees = Array.from({ length: 20 }, (_, index) => {
    const waiting = Array.from({ length: 2 + (index % 12) }, (_, id) => id + 1);
    const [placed, lines] = [[], []];
    while (waiting.length > 0) {
      const [id] = waiting.splice(below(waiting.length), 1);
      const head = placed.length > 0 ? pick(placed) : 0;
      const label = head ? pick(["cc", "compound:prt", "nsubj:outer:very:long"]) : "root";
      lines[id - 1] = `${id} ${pick(["i", ".", "猫", "Wimbledon"])} _ X _ _ ${head} ${label} _ _`;
      placed.push(id);
    }
    return conllu(...lines);
  });
  await open(page, "parse", { text: trees.join("") });
  await expect(page.locator("svg.arc-diagram")).toHaveCount(20);
  expect(await faultsOf(page)).toEqual([]);
  const whole = await drawnArcs(page);
  await page.setViewportSize({ width: 390, height: 844 });
  await expect(page.locator(".connector").first()).toBeVisible();
  expect([await faultsOf(page), await drawnArcs(page)]).toEqual([[], whole]);
  await field(page, "Drawing").selectOption("tree");
  await expect(page.locator(".connector")).toHaveCount(0);
  expect([await faultsOf(page), await drawnArcs(page)]).toEqual([[], whole]);
});

test("crossing arcs and multiword tokens are drawn, with no model", async ({ page }) => {
  const fetched = [];
  page.on("request", (request) => fetched.push(request.url()));
  await open(page, "parse", { text: crossing });
  expect(await drawnArcs(page)).toEqual([
    "1 2 det",
    "2 5 nsubj",
    "3 5 aux",
    "4 5 advmod",
    "5 0 root",
    "6 5 obl:unmarked",
    "7 8 nsubj",
    "8 2 acl:relcl",
  ]);
  await expect(page.locator(".token text")).toHaveText("didn't");
  const bracket = await page.locator(".token path").boundingBox();
  const centres = await forms(page).evaluateAll((texts) =>
    texts.map((text) => text.getBoundingClientRect()).map(({ x, width }) => x + width / 2),
  );
  const above = centres.map((x) => bracket.x < x && x < bracket.x + bracket.width);
  expect(above).toEqual([false, false, true, true, false, false, false, false]);
  expect(await faultsOf(page)).toEqual([]);
  expect(fetched.filter((url) => url.endsWith(".arcstep"))).toEqual([]);
});

test("a 100-word sentence on one line keeps readable text, and scrolls or fits", async ({
  page,
}) => {
  const text = `${"the old dog chased a cat in the garden and ".repeat(9)}then all of them went back to sleep again .`;
  await open(page, "parse", { text, input: "tokens", drawing: "line" });
  await expect(arcs(page)).toHaveCount(100);
  expect(await faultsOf(page)).toEqual([]);
  expect((await page.locator(".arc text").first().boundingBox()).height).toBeGreaterThan(11);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(1280);

  await page.locator('[data-word="1"]').focus();
  await page.keyboard.press("End");
  await expect(forms(page).last()).toBeInViewport();
  await expect(forms(page).first()).not.toBeInViewport();
  await field(page, "Fit to width").check();
  await expect(forms(page).first()).toBeInViewport();
});

test("a word shows its details on hover and on focus", async ({ page }) => {
  await open(page, "parse", { text: crossing });
  const card = page.getByRole("tooltip");
  await page.locator('[data-word="3"]').hover();
  await expect(card.locator("dd")).toHaveText(["do", "AUX", "VBD", "call (5)", "aux"]);
  await page.mouse.move(0, 0);
  await expect(card).toBeHidden();
  await page.locator('[data-word="1"]').focus();
  await page.keyboard.press("ArrowRight");
  await expect(card).toContainText("student");
  await page.keyboard.press("Escape");
  await expect(card).toBeHidden();
});

const centres = (words) =>
  words.evaluateAll((all) =>
    all.map((word) => word.getBoundingClientRect()).map(({ x, y, width }) => [x + width / 2, y]),
  );

test("fifty words are read whole at 1280 pixels, wrapped or from the top down", async ({
  page,
}) => {
  for (const [view, params] of [
    ["parse", {}],
    ["step", { step: 104 }],
    ["parse", { drawing: "tree" }],
  ]) {
    await open(page, view, { model: "en-linear", text: fiftyWords, ...params });
    await expect(arcs(page)).toHaveCount(52);
    const { hidden, pixels } = await page.locator(".scroller").evaluate((box) => {
      const label = box.querySelector(".arc text");
      return {
        hidden: box.scrollWidth - box.clientWidth + box.scrollHeight - box.clientHeight,
        pixels: label.getScreenCTM().a * Number(label.getAttribute("font-size")),
      };
    });
    expect(hidden, view).toBeLessThanOrEqual(1);
    expect(pixels).toBeGreaterThanOrEqual(9);
    expect(await faultsOf(page)).toEqual([]);
  }
  const places = await centres(forms(page));
  for (const [id, head] of (await drawnArcs(page)).map((arc) => arc.split(" "))) {
    if (head !== "0") expect(places[id - 1][1]).toBeGreaterThan(places[head - 1][1]);
  }
});

test("in Compare the two trees scroll together", async ({ page }) => {
  await open(page, "compare", { model: "en-linear", text: fiftyWords });
  const shares = () =>
    page
      .locator(".scroller")
      .evaluateAll((boxes) =>
        boxes.map((box) => (box.scrollLeft / (box.scrollWidth - box.clientWidth)).toFixed(1)),
      );
  for (const [side, left, share] of [
    [0, 9999, "1.0"],
    [1, 0, "0.0"],
  ]) {
    await page.waitForTimeout(600);
    await page
      .locator(".scroller")
      .nth(side)
      .evaluate((box, left) => box.scrollTo({ left, behavior: "instant" }), left);
    await expect.poll(shares).toEqual([share, share]);
  }
});

test("right-to-left text starts at the right in every view", async ({ page }) => {
  for (const [view, params] of [
    ["parse", { drawing: "tree" }],
    ["parse", {}],
    ["compare", {}],
    ["step", { mode: "drive" }],
    ["step", { step: 2 }],
  ]) {
    await open(page, view, { text: arabic, ...params });
    const [, [second], [third]] = await centres(forms(page));
    expect(second, view).toBeGreaterThan(third);
  }
  const chips = (await centres(page.locator(".chips li"))).map(([x]) => x);
  expect(chips).toEqual(chips.toSorted((a, b) => b - a));
  await page.keyboard.press("ArrowRight");
  await expect(page.locator(".action .made")).toHaveText(/قرأ.*←.*الطالب/);
});
