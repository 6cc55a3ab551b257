// These hold for any network that gets very plain sentences right.

import {
  button,
  expect,
  field,
  open,
  pressByKeyboard,
  region,
  settled,
  slider,
  test,
} from "./site.js";

const text = "She reads old books.";
const why = (page) => page.locator(".network-reasons");
const credit = (page) => page.locator(".credit");
const values = (scope) =>
  scope.locator("data").evaluateAll((all) => all.map(({ value }) => +value));
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

/** A link to a step would open the linear model, so the step is taken in the page. */
async function openAt(page, step, params = { model: "en" }) {
  await open(page, "step", { text, panel: "why", ...params });
  await slider(page).fill(`${step}`);
  await why(page).scrollIntoViewIfNeeded();
}

test("Why gives a network's probabilities, its heads and the words that matter", async ({
  page,
}) => {
  await openAt(page, 2);
  await expect(why(page)).toContainText("left-arc(nsubj)");
  const rivals = page.locator(".rivals button");
  await expect(rivals.filter({ hasText: "taken" })).toContainText(/left-arc\(nsubj\).*\d%/);
  const chances = await values(rivals);
  expect(chances.length).toBeGreaterThan(1);
  expect(sum(chances)).toBeGreaterThan(0.9);
  expect(sum(chances)).toBeLessThan(1.01);

  const heads = why(page).getByRole("table");
  await expect(heads.locator("caption")).toHaveText(["The head of ‘She’", "The head of ‘reads’"]);
  await expect(heads.locator("tr:first-child .words")).toHaveText(["reads", "ROOT"]);

  const words = why(page).getByRole("listitem");
  await expect(words.locator("bdi")).toHaveText(["She", "reads", "old", "books", "."]);
  for (const rival of await rivals.all()) {
    await rival.click();
    await expect(why(page)).toContainText(`${await rival.locator("code").textContent()} `);
    const [usual] = await values(rival);
    const changes = (await values(words)).map((chance) => Math.abs(chance - usual));
    const most = Math.max(...changes);
    await expect(why(page)).toContainText(most < 0.05 ? "No single word" : "matters most");
    if (most >= 0.05) await expect(words.nth(changes.indexOf(most))).toContainText(/[▼▲]/);
  }
  await expect(page.locator(".why")).not.toContainText(/feature|weight|undefined|NaN/);

  await slider(page).fill("0");
  await expect(why(page)).toContainText("Only shift is allowed here");
});

test("words are hidden only while the Why panel is open", async ({ page }) => {
  await page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    window.calls = [];
    Worker.prototype.postMessage = function (message, ...rest) {
      window.calls.push(message.path?.[0]);
      postMessage.call(this, message, ...rest);
    };
  });
  const calls = () => page.evaluate(() => window.calls);
  await open(page, "step", { model: "en", text });
  await slider(page).fill("2");
  await expect(page.locator(".beam")).toContainText("logarithm of a probability");
  await expect(page.locator(".beam")).not.toContainText(/−0(\.0)?(?![.\d])|weight/);
  expect(await calls()).not.toContain("attribute");
  await button(page, "Why").click();
  await expect.poll(calls).toContain("attribute");
});

for (const [model, linear] of [
  ["en", "en-linear"],
  ["", "linear"],
]) {
  test(`one click leads from the network to "${linear}" at the same step, and one back`, async ({
    page,
  }) => {
    await openAt(page, 5, { ...(model && { model }), text: `It rained. ${text}`, sentence: 2 });
    await pressByKeyboard(page, button(page, "Show the linear model’s features"));
    await expect(page.locator(".reasons")).toContainText("The rest");
    await expect(field(page, "Model")).toHaveValue(linear);
    await expect(region(page, "Stack").getByRole("listitem")).toHaveText([
      "ROOT",
      "reads",
      "old",
      "books",
    ]);
    await expect(button(page, "Show the neural network’s view")).toBeFocused();
    await page.keyboard.press("Enter");
    await expect(credit(page)).toContainText("Model: en ·");
    await expect(field(page, "Model")).toHaveValue(model);
    await expect(slider(page)).toHaveValue("5");
    await expect(page.getByRole("alert")).toHaveCount(0);
  });
}

test("where the models have parted, the other opens at the last state that they share", async ({
  page,
}) => {
  // The greedy linear model goes astray in this sentence.
  const misleading = "The man who sold us the car left town.";
  const states = async () => {
    await settled(page);
    const rows = page.getByRole("table", { name: "Transitions" }).locator("tbody tr");
    return rows.evaluateAll((all) =>
      all.map(({ cells }) => cells[2].textContent + cells[3].textContent),
    );
  };
  await open(page, "step", {
    model: "en-linear",
    text: misleading,
    beam: 1,
    panel: "why",
    step: 19,
  });
  const before = await states();
  await button(page, "Show the neural network’s view").click();
  await expect(credit(page)).toContainText("Model: en ·");
  const shared = (await states()).findLastIndex(
    (state, step) => step <= 19 && state === before[step],
  );
  await expect(slider(page)).toHaveValue(`${shared}`);
});

test("the network stays on show if the linear model cannot be fetched", async ({ page }) => {
  await openAt(page, 2);
  await page.route("**/en-linear-*.arcstep", (route) => route.abort(), { times: 1 });
  await button(page, "Show the linear model’s features").click();
  await expect(page.getByRole("alert")).toContainText("could not be loaded");
  await expect(why(page)).toContainText("left-arc(nsubj)");
  await button(page, "Show the linear model’s features").click();
  await expect(credit(page)).toContainText("Model: en-linear ·");
  await expect(page.getByRole("alert")).toHaveCount(0);
});
