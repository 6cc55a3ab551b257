import {
  attach,
  canvas,
  chooseFile,
  click,
  conllu,
  downloaded,
  drawn,
  exported,
  idle,
  listed,
  openFile,
  PETS,
  paste,
  press,
  saved,
  type,
  word,
} from "./annotating.js";
import { button, drawnArcs, expect, field, forms, region, test } from "./site.js";

const mark = (page) => page.locator(".sentence-bar .mark");
const problems = (page) => page.getByRole("list", { name: "Problems" });

test("a whole annotation: paste, correct, approve, export, and import again", async ({ page }) => {
  await paste(page, "I saw the man with the hat. She reads books. We like it.", "English, linear");
  await expect(listed(page).locator(".mark")).toHaveText(["Proposed", "Proposed", "Proposed"]);

  // Whichever reading the parser took, the annotator wants the other.
  const [head, label] = (await drawnArcs(canvas(page))).includes("7 2 obl")
    ? [4, "nmod"]
    : [2, "obl"];
  await attach(page, 7, head);
  await drawn(page).toContain(`7 ${head} ${label}`);
  await expect(canvas(page).locator(".pinned[data-dependent]")).toHaveCount(1);
  await expect(mark(page)).toHaveText("Edited");

  await click(page, "Approve");
  await expect(region(page, "Sentence 2 of 3")).toBeVisible();
  await type(page, "LEMMA 3", "tome");
  await expect(page.getByText("1 of 3 approved")).toBeVisible();
  const file = await exported(page);
  expect(file).toMatch(new RegExp(`^7\that\t.*\t${head}\t${label}\t`, "m"));
  expect(file).toContain("\tbooks\ttome\t");

  await button(page, "Documents").click();
  await openFile(page, file, { name: "again.conllu" });
  await expect(listed(page).locator(".mark")).toHaveText(["Approved", "Edited", "Proposed"]);
  expect(await exported(page)).toBe(file);
  await button(page, "Documents").click();
  await expect(region(page, "Documents").getByRole("listitem")).toHaveCount(2);
});

test("one correction moves its neighbours, says so, and is undone with them", async ({ page }) => {
  await paste(page, "She reads books.");
  const before = await drawnArcs(canvas(page));
  await click(page, 3, "Make root");
  await drawn(page).toContain("3 0 root");
  await expect(canvas(page).locator('.moved[data-dependent="2"]')).toBeVisible();
  await expect(page.locator(".moves")).toContainText(/reads.*from root/);
  await press(page, "Control+z");
  await drawn(page).toEqual(before);
  await press(page, "Control+y");
  await drawn(page).toContain("3 0 root");
});

test("crossing pins hold, and contradictory ones are explained", async ({ page }) => {
  await paste(page, "We like green tea a lot");
  await attach(page, 1, 3);
  await attach(page, 2, 4);
  await drawn(page).toEqual(
    expect.arrayContaining([expect.stringMatching(/^1 3 /), expect.stringMatching(/^2 4 /)]),
  );
  await attach(page, 3, 1);
  await expect(problems(page)).toContainText("A cycle");
  await expect(problems(page)).toContainText("These pins contradict each other");
  await saved(page);
});

test("doubtful arcs offer alternatives, and order the queue", async ({ page }) => {
  await paste(
    page,
    "She reads books.\n\nBuffalo time flies like arrows fruit that that is well so.",
    "English, linear",
  );
  await field(page, "Order").selectOption("doubt");
  await expect(listed(page).first()).toContainText("Buffalo");
  await listed(page).first().click();
  await expect(canvas(page).locator(".doubtful[data-dependent]").first()).toBeVisible();
  const offer = region(page, "Worth a look").locator(".alternative").first();
  const [, label] = (await offer.getAttribute("aria-label")).match(/: (\S+) of/);
  await offer.click();
  await expect(canvas(page).locator(".pinned[data-dependent]")).toHaveText(label);
});

test("a language without a model is annotated by dragging and by keys", async ({ page }) => {
  await paste(page, "Xale bi lekk", "None");
  await expect(problems(page)).toContainText("No head yet");
  await word(page, 2).dragTo(word(page, 1));
  await idle(page);
  await expect(field(page, "Label")).toBeFocused();
  await press(page, "d", "e", "t", "Enter");
  await press(page, "ArrowLeft", "Enter", "ArrowRight", "ArrowRight", "Enter");
  await press(page, "n", "m", "Enter", "l", "n", "s", "Enter", "t", "n", "o", "Enter");
  await press(page, "ArrowRight", "ArrowRight", "r");
  await drawn(page).toEqual(["1 3 nsubj", "2 1 det", "3 0 root"]);
  await expect(field(page, "UPOS 1")).toHaveValue("NOUN");
  await expect(problems(page)).toHaveCount(0);
});

test("a drag scrolls a long sentence to a head that is out of sight", async ({ page }) => {
  await paste(page, Array.from({ length: 40 }, (_, index) => `word${index}`).join(" "), "None");
  await word(page, 2).hover();
  await page.mouse.down();
  const [frame, from] = await Promise.all(
    [canvas(page), word(page, 2)].map((e) => e.boundingBox()),
  );
  await page.mouse.move(frame.x + frame.width, from.y + 10);
  await expect(word(page, 40)).toBeInViewport({ ratio: 1 });
  await word(page, 39).hover();
  await page.mouse.up();
  await expect(field(page, "HEAD 2")).toHaveValue("39");
});

test("alike heads are told apart by their numbers", async ({ page }) => {
  await paste(page, "bi xale bi", "None");
  await attach(page, 2, 3);
  await expect(word(page, 2)).toHaveAccessibleName(/bi \(3\)/);
});

test("right-to-left words run from the right, and the arrows follow them", async ({ page }) => {
  await paste(page, "הילד אכל תפוח");
  const [first, last] = await Promise.all([1, 3].map((id) => word(page, id).boundingBox()));
  expect(first.x).toBeGreaterThan(last.x);
  await word(page, 1).focus();
  await press(page, "ArrowLeft");
  await expect(word(page, 2)).toBeFocused();
});

test("words and sentences are split and joined, and all of it is undone", async ({ page }) => {
  page.on("dialog", (dialog) => dialog.accept());
  await openFile(page, PETS);
  await click(page, 1, "Split word…");
  await field(page, "Parts, with spaces between").fill("Dog s");
  await page.getByLabel("Keep as one multiword token").check();
  await click(page, "Split");
  await expect(field(page, "FORM 1-2")).toHaveValue("Dogs");
  await drawn(page).toEqual(["1 3 nsubj", "2 1 dep", "3 0 root", "4 3 obj"]);
  await click(page, "Join next sentence");
  await expect(field(page, "Comments")).toHaveValue(/# text = Dogs chase cats Birds sing/);
  await click(page, 4, "Join next word", 3, "Split sentence here");
  await expect(listed(page).locator(".text")).toHaveText(["Dogs", "chase cats Birds sing"]);
  await click(page, "Undo", "Undo", "Undo", "Undo");
  expect(await exported(page)).toBe(PETS);
});

test("the enhanced graph is shown with its empty nodes", async ({ page }) => {
  const lines = ["1 Sue _ _ _ _ 0 root 1.1:nsubj", "1.1 likes _ _ _ _ _ _ 0:root"];
  await openFile(page, conllu([...lines, "2 tea _ _ _ _ 1 orphan 1.1:obj"]));
  await page.getByRole("button", { name: "Enhanced graph" }).click();
  await expect(forms(canvas(page))).toHaveText(["Sue", "[likes]", "tea"]);
  await drawn(page).toEqual(["1 1.1 nsubj", "1.1 0 root", "2 1.1 obj"]);
});

test("an untidy file keeps every byte outside the edited sentence", async ({ page }) => {
  const file = `\ufeff${PETS}\n# last\n1\tcafe\u0301\t_\t_\t_\t_\t_\t_\t_\t_`.replace(
    /\n/g,
    "\r\n",
  );
  await openFile(page, file, { model: "English" });
  expect(await exported(page)).toBe(file);
  await type(page, "LEMMA 1", "hound");
  const rest = (text) => text.slice(text.indexOf("# sent_id = pets-2"));
  const edited = await exported(page);
  expect(edited).toMatch(/^\ufeff# sent_id = pets-1\r\n.*\thound\t/s);
  expect(rest(edited)).toBe(rest(file));
});

test("a file with mistakes opens to be mended, and its text stays text", async ({ page }) => {
  const faulty = ["# text = other", "1 <b>a</b> _ _ _ _ 2 subject", "2 b _ _ _ _ 1 obj"];
  await openFile(page, `${conllu(faulty)}1\tbroken\n`);
  await expect(forms(canvas(page)).first()).toHaveText("<b>a</b>");
  await expect(problems(page).getByRole("listitem")).toHaveText([
    /A cycle/,
    /Unknown label/,
    /does not match/,
  ]);
  await click(page, "Next sentence");
  await expect(problems(page)).toContainText("cannot be read");
  await type(page, "CoNLL-U", conllu(["1 mended _ _ _ _ 0 root"]));
  await drawn(page).toEqual(["1 0 root"]);
});

test("what is not text is refused by name", async ({ page }) => {
  await chooseFile(page, Buffer.from([0x1f, 0x8b, 8, 0, 0, 0, 0xff]), { name: "corpus.gz" });
  await expect(page.getByRole("alert")).toContainText("corpus.gz: binary data");
});

test("the list is searched by form, lemma, tag and label", async ({ page }) => {
  await openFile(page, PETS);
  for (const [where, query, found] of [
    ["form", "birds", ["Birds sing"]],
    ["lemma", "cat", ["Dogs chase cats"]],
    ["tag", "VERB", ["Dogs chase cats", "Birds sing"]],
    ["label", "obj", ["Dogs chase cats"]],
  ]) {
    await field(page, "In").selectOption(where);
    await field(page, "Search").fill(query);
    await expect(listed(page).locator(".text")).toHaveText(found);
  }
  await expect(canvas(page).locator(".found .form")).toHaveText(["cats"]);
});

test("a sentence is reached by its number", async ({ page }) => {
  await openFile(page, PETS);
  await field(page, "Go to sentence number").fill("99");
  await press(page, "Enter");
  await expect(field(page, "Go to sentence number")).toHaveValue("2");
  await press(page, "b");
  await expect(region(page, "Sentence 1 of 2")).toBeVisible();
});

const WOLOF = ["Xale", "Jigéen", "Góor", "Nit", "Ndaw", "Buur"].map((noun) => [
  "# annotation_status = approved",
  `1 ${noun} _ NOUN _ _ 3 nsubj`,
  "2 bi _ DET _ _ 1 det",
  "3 lekk _ VERB _ _ 0 root",
]);

test("a model is trained from nothing, used, downloaded and loaded again", async ({ page }) => {
  await openFile(page, conllu(...WOLOF, ["1 Xale", "2 bi", "3 lekk"]));
  await click(page, "Learn", "Train on 6 sentences");
  await expect(page.getByRole("row", { name: "New model" })).toContainText("100.0%");
  await click(page, "Use it and propose anew");
  await expect(listed(page).last()).toContainText("Proposed");
  const buffer = await downloaded(page, "Download the model");

  await button(page, "Documents").click();
  const file = { name: "wolof.arcstep", mimeType: "application/octet-stream", buffer };
  await field(page, "Load a model").setInputFiles({ ...file, buffer: buffer.subarray(0, 99) });
  await expect(page.getByRole("alert")).toContainText("wolof.arcstep");
  await field(page, "Load a model").setInputFiles(file);
  await expect(button(page, "Download wolof")).toBeVisible();
  await paste(page, "Nit bi lekk", "wolof");
  await drawn(page).toEqual(["1 3 nsubj", "2 1 det", "3 0 root"]);
});

test("the approved sentences of another document are learned from too", async ({ page }) => {
  await openFile(page, conllu(...WOLOF.slice(2), ["1 Xale"]), { name: "earlier.conllu" });
  await button(page, "Documents").click();
  await openFile(page, conllu(...WOLOF.slice(0, 2)).trimEnd());
  await click(page, "Learn");
  await page.getByLabel("Also the 4 approved in").check();
  await click(page, "Train on 6 sentences");
  await expect(page.locator(".report")).toContainText("Learned from 5 sentences");
  await expect(page.locator(".report")).not.toContainText("Left out");
});

test("training on top of a shipped model is cancelled, and then finished", async ({ page }) => {
  await openFile(page, conllu(...WOLOF), { model: "English, linear" });
  const learn = region(page, "Learn");
  await click(page, "Learn");
  await page.route("**/*.arcstep", () => {}, { times: 1 });
  await click(page, "Train on 6 sentences");
  await expect(learn.getByRole("progressbar")).toBeVisible();
  await click(page, "Cancel");
  await expect(learn.getByRole("progressbar")).toHaveCount(0);
  await page.unrouteAll();
  await click(page, "Train on 6 sentences");
  await expect(learn.getByRole("rowheader")).toHaveText(["Before", "New model"]);
});

test("the network gives each arc and its alternatives a probability", async ({ page }) => {
  await paste(page, "I saw the man with the telescope.", "English");
  await click(page, 7);
  const offers = region(page, "Worth a look").locator(".chosen small").filter({ hasText: "%" });
  await expect(offers.first()).toBeVisible();
  const percents = (await offers.allTextContents()).map((text) => +text.replace(/\D/g, ""));
  expect(percents.length).toBeGreaterThan(1);
  // Each is rounded, and the least show as "<1%".
  expect(percents.reduce((sum, each) => sum + each)).toBeLessThanOrEqual(100 + percents.length);
});

test("a model learned from the network proposes a label that the network lacks", async ({
  page,
}) => {
  const approved = ["She", "He", "Mary", "John"].flatMap((who) =>
    ["reads books", "likes dogs", "sells cars", "eats apples", "writes letters"].map((what) => [
      "# annotation_status = approved",
      `1 ${who} _ ${who.length > 3 ? "PROPN" : "PRON"} _ _ 2 nsubj`,
      `2 ${what.split(" ")[0]} _ VERB _ _ 0 root`,
      `3 ${what.split(" ")[1]} _ NOUN _ _ 2 obj:theme`,
    ]),
  );
  await openFile(page, conllu(["1 She", "2 buys", "3 flowers"], ...approved), { model: "English" });
  await click(page, "Learn");
  await expect(field(page, "Start from")).toHaveValue("en");
  await click(page, "Train on 20 sentences");
  await expect(region(page, "Learn").getByRole("rowheader")).toHaveText(["Before", "New model"]);
  await click(page, "Use it and propose anew");
  await drawn(page).toEqual(["1 2 nsubj", "2 0 root", "3 2 obj:theme"]);
});
