import AxeBuilder from "@axe-core/playwright";
import {
  canvas,
  click,
  conllu,
  downloaded,
  drawn,
  exported,
  idle,
  listed,
  openFile,
  PETS,
  press,
  saved,
  type,
  word,
} from "./annotating.js";
import { button, expect, field, region, test } from "./site.js";

const file = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
const items = (page, name) => page.getByRole("list", { name }).getByRole("listitem");
const audit = async (page) =>
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

test("a finding leads to its word, and goes when that is mended", async ({ page }) => {
  await openFile(
    page,
    PETS.replace("Birds\tbird\tNOUN\t_\t_\t2\tnsubj", "Birds\tbird\tNOUN\t_\t_\t2\tdet"),
  );
  await click(page, "Validate");
  await expect(items(page, "Errors")).toHaveText([/pets-2.*Birds.*tag-for-label/]);
  await audit(page);
  await click(page, "pets-2");
  await expect(word(page, 1)).toBeFocused();
  await expect(items(page, "Problems")).toHaveText([/does not go with the label/]);
  await type(page, "Label", "nsubj");
  await expect(region(page, "Validate")).toContainText("The document is valid");
});

test("the scheme decides what is suggested and what is wrong, and is kept", async ({ page }) => {
  await openFile(page, PETS);
  await click(page, "Validate");
  await field(page, "Scheme").selectOption("sud");
  await expect(items(page, "Errors")).toHaveCount(3);
  await expect(page.locator('#annotate-deprel [value="comp:obj"]')).toBeAttached();
  await field(page, "Scheme").selectOption("own");
  await type(page, "Labels", "root, nsubj");
  await saved(page);
  await page.reload();
  await expect(items(page, "Problems")).toHaveText([/Unknown label.*cats/]);
  await expect(page.locator("#annotate-deprel option")).toHaveCount(2);
});

test("words that are annotated in two ways are listed", async ({ page }) => {
  await openFile(page, PETS + PETS.replace("cat\tNOUN", "cat\tPROPN"));
  await click(page, "Validate", "Inconsistencies");
  await expect(items(page, "Inconsistencies")).toHaveText([/chase cats.*NOUN.*PROPN/]);
  await click(page, "Sentence 3");
  await expect(field(page, "UPOS 3")).toHaveValue("PROPN");
});

test("a pattern's matches are listed, marked and counted", async ({ page }) => {
  await openFile(page, PETS);
  await click(page, "Next sentence", "Patterns");
  const request = page.getByLabel("Request or rule");
  await request.fill("pattern { V -[obj]-> O }");
  await field(page, "Count by").fill("O.lemma");
  await click(page, "Find");
  await expect(region(page, "Patterns")).toContainText("1 match in 1 sentence");
  await expect(items(page, "Counts")).toHaveText(["cat 1"]);
  await expect(listed(page)).toHaveCount(1);
  await expect(canvas(page).locator(".found .form")).toHaveText(["chase", "cats"]);
  await expect(canvas(page).locator(".matched")).toHaveText(["obj"]);
  await audit(page);
  await request.fill("pattern { V >> O }");
  await press(page, "Control+Enter");
  await expect(page.getByRole("alert")).toContainText("line 1, column 13");
  await expect(listed(page)).toHaveCount(2);

  const count = await field(page, "Examples").locator("option").count();
  for (let index = 1; index < count; index++) {
    await field(page, "Examples").selectOption({ index });
    await expect(region(page, "Patterns")).toContainText(/match|would change/);
    await expect(region(page, "Patterns")).toHaveAttribute("aria-busy", "false");
    await expect(page.getByRole("alert")).toHaveCount(0);
  }
});

test("a rewrite shows its changes first, and is one undo", async ({ page }) => {
  await openFile(page, PETS);
  await click(page, "Patterns");
  await page
    .getByLabel("Request or rule")
    .fill("pattern { * -[nsubj]-> S } commands { S.Number = Plur }");
  await click(page, "Show the changes");
  await expect(items(page, "Changes")).toHaveText([/Dogs.*FEATS/, /Birds.*Number=Plur/]);
  expect(await exported(page)).toBe(PETS);
  await click(page, "Apply");
  expect(await exported(page)).toBe(PETS.replaceAll("_\t2\tnsubj", "Number=Plur\t2\tnsubj"));
  await click(page, "Undo");
  expect(await exported(page)).toBe(PETS);
});

test("two annotators' files are compared, and merged by keys", async ({ page }) => {
  const name = ["# sent_id = name", "# text = New York"];
  const one = PETS + conllu([...name, "1 New _ ADJ _ _ 2 amod", "2 York _ PROPN _ _ 0 root"]);
  const joined = `${name.join("\n")}\n1\tNew York\t_\tPROPN\t_\t_\t0\troot\t_\t_\n\n`;
  const other = PETS.replace("2\tobj", "1\tnmod").replace("bird\tNOUN", "bird\tPROPN") + joined;
  await page.goto("./#annotate");
  await field(page, "Open file A").setInputFiles(file("one.conllu", one));
  await expect(region(page, "Two annotators")).toContainText("one");
  await field(page, "Open file B").setInputFiles(file("other.conllu", other));
  await expect(page.getByRole("row", { name: "Tags" })).toContainText("80.0%");
  await expect(region(page, "Two annotators")).toContainText("obj / nmod (1)");
  await expect(region(page, "Two annotators")).toContainText("Cut differently in 1 place");
  await audit(page);

  await button(page, "Go through the disagreements").click();
  await drawn(page).toEqual(["1 2 nsubj", "2 0 root", "3 2 A: obj", "3 1 B: nmod"]);
  await idle(page);
  await audit(page);
  await press(page, "2", "1");
  await expect(region(page, "Disagreements")).toContainText("New | York");
  await press(page, "2");
  await expect(region(page, "Disagreements")).toHaveCount(0);
  const merged = (await exported(page)).replace(/# annotation_status.*\n/g, "");
  expect(merged).toBe(PETS.replace("2\tobj", "1\tnmod") + joined);
});

test("a backup restores documents and models, and overwrites nothing", async ({ page }) => {
  await openFile(page, PETS);
  await expect(page.getByText("Never exported")).toBeVisible();
  await expect(page.getByText("seven days without a visit")).toBeVisible();
  await button(page, "Documents").click();
  await field(page, "Load a model").setInputFiles("tests/fixtures/format-1/whole.arcstep");
  const model = await downloaded(page, "Download whole");
  const backup = file("backup.json", await downloaded(page, "Back up everything"));
  await expect(region(page, "Documents")).toContainText("Last exported");

  page.on("dialog", (dialog) => dialog.accept());
  await button(page, "Delete whole").click();
  await button(page, "pets").click();
  await type(page, "LEMMA 1", "hound");
  await button(page, "Documents").click();
  const restore = (chosen) => field(page, "Restore a backup").setInputFiles(chosen);
  await restore({ ...backup, buffer: backup.buffer.subarray(0, 500) });
  await expect(page.getByRole("alert")).toContainText("backup.json: this is not a backup");
  await restore(backup);
  await expect(region(page, "Backup")).toContainText("Restored 1 document and 1 model");
  expect(await downloaded(page, "Download whole")).toEqual(model);
  expect((await downloaded(page, "Export pets (restored)")).toString()).toBe(PETS);
  expect((await downloaded(page, "Export pets")).toString()).toContain("hound");
  await restore(backup);
  await expect(region(page, "Backup")).toContainText("is here already");
});

test("a document is saved to the file that it came from", async ({ page }) => {
  await page.addInitScript(() => {
    window.pets = async () =>
      (await navigator.storage.getDirectory()).getFileHandle("pets.conllu", { create: true });
    window.showOpenFilePicker = async () => [await window.pets()];
  });
  const write = (text) =>
    page.evaluate(async (text) => {
      const stream = await (await window.pets()).createWritable();
      await stream.write(text);
      await stream.close();
    }, text);
  const onDisk = () => page.evaluate(async () => (await (await window.pets()).getFile()).text());
  await page.goto("./#annotate");
  await write(PETS);
  await page.locator(".new-document .file-picker").click();
  await type(page, "LEMMA 1", "hound");
  await page.getByRole("button", { name: "Save to" }).click();
  await expect(page.getByText("Last exported")).toBeVisible();
  expect(await onDisk()).toContain("hound");

  await write("changed elsewhere");
  const asked = page.waitForEvent("dialog").then(async (dialog) => {
    await dialog.dismiss();
    return dialog.message();
  });
  await page.getByRole("button", { name: "Save to" }).click();
  expect(await asked).toContain("has changed");
  expect(await onDisk()).toBe("changed elsewhere");
});

const hold = (page, version) =>
  page.evaluate(async (version) => {
    const request = indexedDB.open("arcstep-annotate", version);
    request.onupgradeneeded = () => {
      if (request.result.objectStoreNames.length > 0) return;
      for (const name of ["documents", "models"])
        request.result.createObjectStore(name, { keyPath: "id" });
      for (const name of ["snapshots", "changes", "modelFiles"])
        request.result.createObjectStore(name);
    };
    await new Promise((resolve) => request.addEventListener("success", resolve));
    window.held = request.result;
  }, version);

test("an upgrade that another tab blocks says so, and goes on when it can", async ({
  page,
  context,
}) => {
  const older = await context.newPage();
  await older.goto("./icon-192.png");
  await hold(older, 1);
  await page.goto("./#annotate");
  await expect(page.getByRole("alert")).toContainText("older release");
  await older.close();
  await expect(region(page, "New document")).toBeVisible();
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("a database from a newer release is named and left alone", async ({ page }) => {
  await openFile(page, PETS);
  await saved(page);
  await hold(page, 99);
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("newer release");
  await hold(page, 99);
  const count = await page.evaluate(async () => {
    const request = window.held.transaction("snapshots").objectStore("snapshots").count();
    await new Promise((resolve) => request.addEventListener("success", resolve));
    return request.result;
  });
  expect(count).toBe(1);
});
