import { readFileSync } from "node:fs";
import { damagedFiles, faultOfFile, READERS } from "../../scripts/fuzz/damagedFiles.js";
import { downloaded } from "./annotating.js";
import { audit } from "./audit.js";
import { button, expect, field, open, rows, settled, test } from "./site.js";

const TREE = "1 Book 0 root\n2 me 1 iobj\n3 the 4 det\n4 flight 1 dobj";
const fixture = (name) => readFileSync(`tests/browser/fixtures/${name}.json`, "utf8");
const file = (name, content) => ({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
const copied = async (page, name) => {
  await page.evaluate(() => {
    navigator.clipboard.writeText = async (text) => Object.assign(window, { copiedText: text });
  });
  await button(page, name).click();
  return page.evaluate(() => window.copiedText);
};
const cells = (page, name) =>
  rows(page, name).evaluateAll((all) =>
    all.map((row) => [...row.cells].map((cell) => cell.textContent)),
  );

async function take(page, ...actions) {
  for (const action of actions) {
    await button(page, action).click();
    await settled(page);
  }
}

async function openMarks(page) {
  await page.goto("./#step?mode=homework&part=mark");
  await page
    .getByLabel("Open a set’s file")
    .setInputFiles(file("set.json", fixture("homework-v1")));
  await expect(page.getByLabel("Open students’ files")).toBeAttached();
}

test("a set goes from the teacher to a student and comes back as marks", async ({ page }) => {
  await open(page, "step", { mode: "homework", text: TREE });
  for (const kind of ["build", "sequence", "next", "mistake"]) {
    await field(page, "Exercise").selectOption(kind);
    if (kind === "next") await field(page, "At step").fill("3");
    await settled(page);
    await button(page, "Add to the set").click();
  }
  await field(page, "Title").fill("<b>Week 1</b>");
  await expect(page.getByText("a student can dig them out")).toBeVisible();
  await page.goto(await copied(page, "Copy the students’ link"));

  await expect(page.getByRole("heading", { name: "<b>Week 1</b>" })).toBeVisible();
  await take(page, "shift", "shift", "shift");
  await page.reload();
  await expect(page.locator(".stack li")).toHaveCount(4);
  await take(page, "shift", "left-arc", "right-arc", "right-arc", "right-arc");
  await expect(page.locator(".arc.wrong, .arc.lost, .verdict.bad")).toHaveCount(0);
  await expect(button(page, "Hint")).toHaveCount(0);
  await audit(page);
  await take(page, "Next exercise");
  await field(page, "Your answer").fill("SH, SHIFT, Right-Arc(iobj), jump");
  await expect(page.getByText("‘jump’ is no action of this system")).toBeVisible();
  await field(page, "Your answer").fill("SH, SHIFT, Right-Arc(iobj), sh sh LA RA ra");
  await take(page, "Next exercise");
  await field(page, "Your answer").fill("RA");
  await audit(page);
  await take(page, "Next exercise");
  await page.getByRole("radio", { name: "3" }).check();
  await field(page, "Name").fill("=Student A");
  await audit(page);
  const work = await downloaded(page, "Download my work");
  await page.getByRole("radio", { name: "5" }).check();
  await field(page, "Name").fill("Student B");
  const code = await copied(page, "Copy it as a code");
  expect(work.length + code.length).toBeLessThan(800);

  await page.goto("./#step?mode=homework&part=mark");
  const forged = JSON.stringify({ ...JSON.parse(work), marks: [1, 1, 1, 1], total: 4 });
  await page
    .getByLabel("Open students’ files")
    .setInputFiles([file("a.json", work), file("again.json", forged)]);
  await field(page, "Paste codes here").fill(
    `Here is mine.\n> ${code.replace(/.{60}/g, "$&\n> ")}\nThanks`,
  );
  await button(page, "Mark the codes").click();
  await expect
    .poll(() => cells(page, "Marks"))
    .toEqual([
      ["=Student A", "0.75", "1", "1", "1", "3.75"],
      ["Student B", "0.75", "1", "1", "0", "2.75"],
    ]);
  expect(await cells(page, "Commonest mistakes")).toEqual([
    ["Step 3: shift instead of right-arc", "1", "2"],
    ["Chose step 5 instead of 3", "4", "1"],
  ]);
  await audit(page);
  const csv = `${await downloaded(page, "Download the marks as CSV")}`;
  expect(csv).toContain(`"'=Student A",0.75,1,1,1,3.75,"Step 3: shift instead of right-arc"`);
});

test("stored files open however they were saved, and a bad one is named", async ({ page }) => {
  await openMarks(page);
  const work = fixture("hand-in-v1");
  const named = (name) => work.replace("Student A", name);
  await page
    .getByLabel("Open students’ files")
    .setInputFiles([
      file("plain.json", work),
      file("marked.json", `\ufeff${named("Student B").replaceAll("\n", "\r\n")}`),
      file("wide.txt", Buffer.from(`\ufeff${named("学生 C")}`, "utf16le")),
      file("cut.json", work.slice(0, 60)),
      file("other.json", work.replace(/"set": "\w+"/, '"set": "00000000"')),
      file("newer.json", work.replace('"version": 1', '"version": 2')),
    ]);
  await expect
    .poll(async () => (await cells(page, "Marks")).map((row) => row.at(-1)))
    .toEqual(["3.75", "3.75", "3.75"]);
  for (const words of [
    "cut.json: this is not a student's work",
    "other.json: it answers another set",
    "newer.json: a newer release",
  ]) {
    await expect(page.getByRole("alert")).toContainText(words);
  }
});

test("a link that was cut short says so", async ({ page }) => {
  await page.goto("./#step?mode=homework&part=do");
  await page
    .getByLabel("Open a set’s file")
    .setInputFiles(file("set.json", fixture("homework-v1")));
  await expect(button(page, "shift")).toBeVisible();
  await page.goto(page.url().slice(0, -20));
  await expect(page.getByRole("alert")).toContainText("not a homework set, or it is damaged");
});

test("damaged sets, work and backups get a result or a message", async ({ page }) => {
  test.slow();
  for (const reader of READERS) {
    const files = damagedFiles(reader, 1);
    for (let left = 12; left > 0; left--) {
      const content = files.next().value;
      expect(await faultOfFile(page, "./", reader, content), content).toBeUndefined();
    }
  }
});
