import { conllu, crossing, projective } from "../samples.js";
import { button, expect, field, open, pressByKeyboard, region, settled, test } from "./site.js";

const verdict = (page) => page.locator(".verdict").getByRole("status");
const drive = (page, params) => open(page, "step", { mode: "drive", text: projective, ...params });

async function take(page, ...actions) {
  for (const action of actions) {
    await button(page, action).click();
    await settled(page);
  }
}

test("both correct orders are accepted, in any language and with no model", async ({ page }) => {
  const models = [];
  page.on("request", (request) => request.url().endsWith(".arcstep") && models.push(request));
  const text = conllu(
    "1 Кошки _ NOUN _ _ 2 nsubj _ _",
    "2 ловят _ VERB _ _ 0 root _ _",
    "3 мышей _ NOUN _ _ 2 obj _ _",
  );
  await drive(page, { text });
  for (const order of [
    ["left-arc", "shift", "right-arc"],
    ["shift", "right-arc", "left-arc"],
  ]) {
    await take(page, "shift", "shift", ...order, "right-arc");
    await expect(verdict(page)).toHaveText("Score: 3 of 3 arcs right, with 0 slips and 0 hints.");
    await take(page, "Start again");
  }
  expect(models).toEqual([]);
});

test("an illegal action is disabled, with its reason", async ({ page }) => {
  await drive(page, { system: "arc-eager", actions: "shift" });
  await expect(button(page, "reduce")).toBeDisabled();
  await expect(button(page, "reduce")).toHaveAccessibleDescription(/has no head yet/);
  await button(page, "reduce").click({ force: true });
  await expect(region(page, "Action")).toHaveText("shift");
});

test("a lost arc is named at once, and slips and hints count", async ({ page }) => {
  await drive(page);
  await take(page, "shift", "shift", "right-arc");
  await expect(verdict(page)).toContainText("‘Cats ← chase’, ‘ROOT → chase’ and ‘chase → mice’");
  await expect(page.locator(".arc.lost")).toHaveCount(3);
  await take(page, "shift");
  await expect(verdict(page)).toContainText("since action 3");
  await take(page, "Undo to before action 3", "Hint");
  await expect(verdict(page)).toContainText("Try shift or left-arc.");
  await take(page, "shift", "Undo", "left-arc", "shift", "right-arc", "right-arc");
  await expect(verdict(page)).toHaveText("Score: 3 of 3 arcs right, with 1 slip and 1 hint.");
});

test("a shift that comes too soon is caught against the parser's tree", async ({ page }) => {
  await drive(page, { text: "She put it on the table.", actions: "shift shift left-arc shift" });
  await take(page, "shift");
  await expect(verdict(page)).toContainText("‘put → it’ can be built only by giving up another");
});

test("labels can be the student's to choose, and the target can be hidden", async ({ page }) => {
  await drive(page, { actions: "shift shift" });
  await field(page, "Choose the labels too").check();
  await expect(page.locator(".arc.target text")).toHaveText(["?", "?", "?"]);
  await field(page, "Hide the target tree").check();
  await expect(page.locator(".arc")).toHaveCount(0);
  await expect(page.getByRole("main")).not.toContainText("nsubj");
  await expect(page.getByRole("textbox")).toHaveCount(0);
  await take(page, "left-arc");
  await expect(page.getByRole("group", { name: "The label of Cats ← chase" })).toBeVisible();
  await expect(page.locator(".arc")).toHaveCount(0);
  await take(page, "obj");
  await expect(verdict(page)).toContainText("is right, but its label is not obj");
  await take(page, "shift", "right-arc", "obj", "right-arc");
  await expect(verdict(page)).toContainText(
    "2 of 3 arcs right (3 without their labels), with 1 slip",
  );
});

test("crossing arcs are explained, and hints lead through swap to the tree", async ({ page }) => {
  await drive(page, { text: crossing });
  await expect(verdict(page)).toContainText("‘student → promised’ and");
  await take(page, "Drive it with swap");
  while (await page.locator(".choices").isVisible()) {
    await take(page, "Hint");
    const [, action] = (await verdict(page).textContent()).match(/Try .*?([\w-]+)\.$/);
    await take(page, action);
  }
  await expect(verdict(page)).toContainText("8 of 8 arcs right, with 0 slips");
});

test("top-down is driven by keyboard alone", async ({ page }) => {
  await drive(page, { system: "top-down" });
  const actions =
    "predict-right(2) predict-left(1) scan complete scan predict-right(3) scan complete complete";
  for (const action of actions.split(" ")) {
    await pressByKeyboard(page, button(page, action));
    await settled(page);
  }
  await expect(verdict(page)).toContainText("3 of 3 arcs right");
});

test("a link sets an exercise that needs no model, and a bad one can be restarted", async ({
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(page, "step", { text: "Dogs bark.", model: "en-arc-eager", panel: "export" });
  await button(page, "Copy as an exercise").click();
  await expect(page.getByText("Copied")).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await page.goto(`${link}&actions=shift+reduce`);
  await expect(page.getByRole("alert")).toContainText("action 2, reduce, cannot be taken");
  await take(page, "Start again");
  await expect(field(page, "System")).toHaveValue("arc-eager");
  await expect(page.getByText("No model is used")).toBeVisible();
  await expect(page.locator(".arc.target")).toHaveCount(3);
});

test("slips are counted from the actions, so a reload keeps them", async ({ page }) => {
  await drive(page, { actions: "shift shift right-arc shift right-arc right-arc" });
  await expect(verdict(page)).toContainText("0 of 3 arcs right, with 1 slip");
});

test("number keys take actions and labels, and U undoes", async ({ page }) => {
  await drive(page, { labels: true });
  for (const key of ["1", "1", "1", "u", "3", "Escape", "2", "2", "1", "3", "3", "3"]) {
    await page.keyboard.press(key);
    await page.waitForTimeout(100);
    await settled(page);
  }
  await expect(verdict(page)).toContainText("3 of 3 arcs right, with 0 slips");
});
