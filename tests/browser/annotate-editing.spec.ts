import {
  attach,
  canvas,
  click,
  conllu,
  downloaded,
  drawn,
  exported,
  idle,
  openFile,
  PETS,
  paste,
  press,
  type,
  word,
} from "./annotating.js";
import { button, expect, field, forms, test } from "./site.js";

const SPANISH = conllu([
  "# text = Fue al mar",
  "1 Fue ir VERB _ Mood=Ind 0 root 0:root Gloss=went",
  "2-3 al",
  "2 a a ADP _ _ 4 case 4:case",
  "3 el el DET _ _ 4 det 4:det Gloss=the",
  "4 mar mar NOUN _ Number=Sing 1 obl 1:obl:a|3:dep Gloss=sea",
]);
const BASIC = ["1 0 root", "2 4 case", "3 4 det", "4 1 obl"];

test("clicking words only selects them, and a new root replaces the old", async ({ page }) => {
  await openFile(page, PETS);
  await click(page, 1, 3, 2);
  expect(await exported(page)).toBe(PETS);
  await click(page, 3, "Make root");
  await drawn(page).toEqual(["1 2 nsubj", "2 3 dep", "3 0 root"]);
});

test("with the enhanced graph in sight, gestures change it and not the basic tree", async ({
  page,
}) => {
  await openFile(page, SPANISH);
  await click(page, "Enhanced graph");
  await word(page, 3).dragTo(word(page, 1));
  await expect(field(page, "Label of the arc from Fue (1)")).toBeFocused();
  await press(page, "o", "b", "j", "Enter");
  await expect(field(page, "DEPS 3")).toHaveValue("1:obj|4:det");
  await click(page, "Remove 4:det", 1);
  await press(page, "i", "ArrowRight", "Enter", "ArrowRight", "ArrowRight", "ArrowRight", "Enter");
  await expect(field(page, "DEPS 1.1")).toHaveValue("1:dep|4:dep");
  await press(page, "Escape", "Delete");
  await expect(forms(canvas(page))).toHaveText(["Fue", "a", "el", "mar"]);
  await press(page, "e");
  await drawn(page).toEqual(BASIC);
  await expect(field(page, "DEPS 3")).toHaveValue("1:obj");
});

test("DEPS follows a basic arc on request, and keeps its other arcs", async ({ page }) => {
  await openFile(page, SPANISH);
  await click(page, 4);
  await type(page, "Label", "obj");
  await expect(field(page, "DEPS 4")).toHaveValue("1:obl:a|3:dep");
  await click(page, "Replace 1:obl:a with 1:obj");
  await expect(field(page, "DEPS 4")).toHaveValue("1:obj|3:dep");
});

test("an edit that would discard values asks first, and names them", async ({ page }) => {
  await openFile(page, SPANISH);
  await click(page, 2, "Ungroup");
  await expect(field(page, "Comments")).toHaveValue("# text = Fue al mar");
  const before = await exported(page);
  const asked = [];
  page.on("dialog", (dialog) =>
    asked.push(dialog.message()) > 1 ? dialog.accept() : dialog.dismiss(),
  );
  await click(page, 3, "Join next word");
  expect(asked[0]).toContain("UPOS DET");
  expect(await exported(page)).toBe(before);
  await click(page, "Join next word");
  await expect(field(page, "MISC 3")).toHaveValue(/Gloss=sea,the/);
});

test("a word is inserted, moved and deleted by keys", async ({ page }) => {
  await openFile(page, PETS);
  await click(page, 2);
  await press(page, "i", "o", "f", "t", "Enter", "<");
  await expect(forms(canvas(page))).toHaveText(["Dogs", "oft", "chase", "cats"]);
  await drawn(page).toEqual(["1 3 nsubj", "2 3 dep", "3 0 root", "4 3 obj"]);
  await press(page, "Delete");
  await expect(page.locator(".running-text")).toHaveText("Dogs chase cats");
});

test("a row typed into the CoNLL-U box renumbers the others", async ({ page }) => {
  await openFile(page, PETS);
  await page.locator("summary", { hasText: "CoNLL-U" }).click();
  const source = await field(page, "CoNLL-U").inputValue();
  await type(page, "CoNLL-U", source.replace("1\tDogs", "1 Big big ADJ _ _ 1 amod\n1\tDogs"));
  await drawn(page).toEqual(["1 2 amod", "2 3 nsubj", "3 0 root", "4 3 obj"]);
});

test("features complete from the document's own, and stay sorted", async ({ page }) => {
  await openFile(page, SPANISH);
  await click(page, 4);
  await press(page, "f", "M", "Enter");
  await expect(field(page, "FEATS 4")).toHaveValue("Mood=Ind|Number=Sing");
  await type(page, "Add to FEATS", "Number=Plur|Case=Acc");
  await click(page, "Remove Mood=Ind", "Remove Gloss=sea");
  await expect(field(page, "FEATS 4")).toHaveValue("Case=Acc|Number=Plur");
  await expect(field(page, "MISC 4")).toHaveValue("_");
});

test("undo in a field is the field's own", async ({ page }) => {
  await openFile(page, PETS);
  await type(page, "LEMMA 1", "hound");
  await field(page, "LEMMA 3").focus();
  await page.keyboard.insertText("pasted");
  await press(page, "Control+z");
  await expect(field(page, "LEMMA 3")).toHaveValue("cat");
  await field(page, "Go to sentence number").focus();
  await press(page, "Control+z");
  await expect(field(page, "LEMMA 1")).toHaveValue("hound");
});

test("a long sentence can be seen whole, and its tree exported", async ({ page }) => {
  await paste(page, Array.from({ length: 30 }, (_, index) => `word${index}`).join(" "), "None");
  await attach(page, 2, 1);
  await type(page, "Label", "obj");
  await canvas(page).getByRole("checkbox").check();
  for (const id of [1, 30]) await expect(word(page, id)).toBeInViewport();
  await page.getByText("Export the tree").click();
  expect((await downloaded(page, "TikZ")).toString()).toContain("{1}{2}{obj}");
  for (const format of ["SVG", "PNG"]) await expect(button(page, format)).toBeVisible();
});

test("CoNLL-U Plus comes back with its extra columns", async ({ page }) => {
  const plus = "# global.columns = ID FORM HEAD DEPREL OWN:MWE\n1\tGo\t0\troot\t1:VID\n\n";
  await openFile(page, plus, { name: "plus.cupt" });
  await type(page, "FORM 1", "Run");
  await idle(page);
  const comment = "# annotation_status = edited\n";
  expect((await exported(page)).replace(comment, "")).toBe(plus.replace("Go", "Run"));
});
