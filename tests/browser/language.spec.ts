import { czech, dutch, projective } from "../samples.js";
import { canvas, idle, paste } from "./annotating.js";
import { arcs, button, expect, field, open, settled, test, textBox } from "./site.js";

const warning = (page) => page.getByRole("status").filter({ hasText: "does not look like" });
const CHINESE = "我们今天下午去学校图书馆看书。";

test("Parse warns of another language, parses all the same, and stops warning", async ({
  page,
}) => {
  await open(page, "parse", { text: dutch });
  await expect(warning(page)).toContainText("like English");
  await expect(arcs(page).first()).toBeVisible();
  await expect(page.getByRole("alert")).toHaveCount(0);
  for (const [text, count] of [
    ["The children walked home from school.", 0],
    [czech, 1],
    [projective, 0],
  ]) {
    await textBox(page).fill(text);
    await settled(page);
    await expect(warning(page)).toHaveCount(count);
  }
  await textBox(page).fill(CHINESE);
  await button(page, "日本語").click();
  await expect(page.getByText("日本語ではないようです")).toBeVisible();
});

for (const [name, view, params, says] of [
  ["the best trees", "parse", { best: 2 }, /English/],
  ["Watch", "step", {}, /English/],
  ["Drive", "step", { mode: "drive" }, /English/],
  ["Learn", "step", { mode: "learn", corpus: "text" }, /English/],
  ["Parsers", "compare", {}, /^This text.*English/],
  [
    "one of two parsers",
    "compare",
    { text: "昨日買った本を電車の中で読んだ。", model2: "en" },
    /^Parser B.*English/,
  ],
  ["Schemas", "compare", { mode: "schemas", text: CHINESE }, /Japanese/],
  ["Meaning", "compare", { mode: "meaning", text: "It is cold.", text2: dutch }, /B: .*English/],
]) {
  test(`the warning is given in ${name}`, async ({ page }) => {
    await open(page, view, { text: dutch, ...params });
    await expect(warning(page)).toHaveText([says]);
  });
}

test("Annotate opens another Latin-script language without a model", async ({ page }) => {
  await paste(page, dutch);
  await expect(field(page, "Model")).toHaveValue("");
  await expect(field(page, "FORM 3")).toHaveValue("vandaag");
  await expect(arcs(canvas(page))).toHaveCount(0);
  await expect(warning(page)).toHaveCount(0);
});

test("Annotate warns of a model chosen for another language, and offers a way out", async ({
  page,
}) => {
  await paste(page, czech, "English");
  await expect(arcs(canvas(page)).first()).toBeVisible();
  await button(page, "Go on without a model").click();
  await idle(page);
  await expect(field(page, "Model")).toHaveValue("");
  await expect(warning(page)).toHaveCount(0);
  await field(page, "Model").selectOption("en-linear");
  await warning(page).getByRole("button", { name: "Dismiss" }).click();
  await expect(warning(page)).toHaveCount(0);
  await expect(field(page, "Model")).toHaveValue("en-linear");
});
