import { readFileSync } from "node:fs";
import { button, drawnArcs, expect, field } from "./site.js";

export const word = (page, id) => page.locator(`.canvas [data-word="${id}"]`);
export const canvas = (page) => page.locator(".canvas");
export const saveState = (page) => page.locator(".save-state");
export const listed = (page) => page.locator(".rows li");

/** CoNLL-U from lines whose columns are parted by spaces; the missing ones are blank. */
export function conllu(...sentences) {
  const tabbed = (line) =>
    line.startsWith("#") ? line : [...line.split(" "), ..."_________"].slice(0, 10).join("\t");
  return sentences.map((lines) => `${lines.map(tabbed).join("\n")}\n\n`).join("");
}

export const PETS = conllu(
  [
    "# sent_id = pets-1",
    "# text = Dogs chase cats",
    "1 Dogs dog NOUN _ _ 2 nsubj",
    "2 chase chase VERB _ _ 0 root",
    "3 cats cat NOUN _ _ 2 obj",
  ],
  [
    "# sent_id = pets-2",
    "# text = Birds sing",
    "1 Birds bird NOUN _ _ 2 nsubj",
    "2 sing sing VERB _ _ 0 root",
  ],
);

export async function idle(page) {
  await page.evaluate(() => new Promise(requestAnimationFrame));
  await expect(page.locator(".workspace")).toHaveAttribute("aria-busy", "false");
  await expect(page.locator(".sentence-list progress")).toHaveCount(0);
}

export const drawn = (page) => expect.poll(() => drawnArcs(canvas(page)));

export async function press(page, ...keys) {
  for (const key of keys) {
    await page.keyboard.press(key);
    await idle(page);
  }
}

/** Words by their ids, and buttons by their names. */
export async function click(page, ...targets) {
  for (const target of targets) {
    await (typeof target === "number" ? word(page, target) : button(page, target)).click();
    await idle(page);
  }
}

export const attach = (page, id, head) => click(page, id, "Choose its head", head);

export async function saved(page) {
  await idle(page);
  await expect(saveState(page)).toHaveClass(/\bsaved/);
}

async function begin(page, model) {
  if (!page.url().endsWith("#annotate")) await page.goto("./#annotate");
  if (model) await page.locator(".new-document select").first().selectOption({ label: model });
}

export async function paste(page, text, model) {
  await begin(page, model);
  await page.locator(".new-document textarea").fill(text);
  await page.locator(".new-document .primary").click();
  await idle(page);
}

export async function chooseFile(page, content, { name = "pets.conllu", model = "None" } = {}) {
  await begin(page, model);
  const file = { name, mimeType: "text/plain", buffer: Buffer.from(content) };
  await page.locator(".new-document [type=file]").setInputFiles(file);
}

export async function openFile(page, content, options) {
  await chooseFile(page, content, options);
  await idle(page);
}

export async function type(page, name, value) {
  // In Firefox a tab behind another gets no events of focus.
  await page.bringToFront();
  await field(page, name).fill(value);
  await field(page, name).blur();
  await idle(page);
}

export async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return readFileSync(await download.path());
}

export const exported = async (page) => (await downloaded(page, "Export")).toString();
