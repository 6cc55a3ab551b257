import { lessonNames, lessons } from "../../www/app/lessons/lessons.js";
import { lessons as english } from "../../www/app/strings/en/lessons.js";
import { lessons as japanese } from "../../www/app/strings/ja/lessons.js";
import {
  arcs,
  button,
  expect,
  field,
  forms,
  open,
  pressByKeyboard,
  rows,
  settled,
  test,
  textBox,
} from "./site.js";

async function relations(page) {
  const words = ["ROOT", ...(await forms(page).allTextContents())];
  const drawn = await arcs(page).evaluateAll((all) =>
    all.map(({ dataset, textContent }) => [textContent, dataset.head, dataset.dependent]),
  );
  return drawn.map(([label, head, dependent]) => `${label}(${words[head]}, ${words[dependent]})`);
}

for (const name of lessonNames) {
  test(`what the lesson "${name}" claims is what the shipped models do`, async ({ page }) => {
    const { scenes } = english.lessons[name];
    expect(scenes).toHaveLength(lessons[name].length);
    expect(japanese.lessons[name].scenes).toHaveLength(scenes.length);
    await open(page, "step", { text: "" });
    await field(page, "Lesson").selectOption(name);
    for (const [index, { claim }] of lessons[name].entries()) {
      await page.getByRole("article").getByRole("button", { name: scenes[index] }).click();
      await settled(page);
      await expect(page.getByRole("alert")).toHaveCount(0);
      if (claim.says) await expect(page.locator(".outcome")).toContainText(claim.says);
      const steps = rows(page, "Transitions");
      if (claim.steps) await expect(steps).toHaveCount(claim.steps + 1);
      for (const [number, action] of Object.entries(claim.actions ?? {})) {
        await expect(steps.nth(+number).locator("code")).toHaveText(action);
      }
      if (!claim.arcs) continue;
      await steps.last().click();
      await expect.poll(() => relations(page)).toEqual(expect.arrayContaining(claim.arcs));
    }
  });
}

test("a lesson has a short link, leads to the next, and ends with a new text", async ({ page }) => {
  await open(page, "step", { lesson: "attachment", scene: 2 });
  await expect(textBox(page)).toHaveValue("She wrote a book about birds.");
  await pressByKeyboard(page, button(page, "Next lesson"));
  await button(page, "日本語").click();
  await expect(page.getByRole("article")).toContainText(japanese.lessons.coordination.title);
  await textBox(page).fill("We left.");
  await expect(page.getByRole("article")).toHaveCount(0);
});
