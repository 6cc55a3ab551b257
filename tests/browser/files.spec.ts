// One table of files as people save them, for the command and the page alike.

import { spawnSync } from "node:child_process";
import { conllu, projective } from "../samples.js";
import { chooseFile, downloaded } from "./annotating.js";
import { arcs, expect, field, forms, open, settled, test, textBox } from "./site.js";

const ENGLISH = "Zoé didn’t pay £5 at the café.\n\n“Déjà vu,” she said.\n";
const JAPANESE = "猫がパンを食べた。\n\n東京でガラスの器を買う。\n";
const HEADLINE = "東京都知事選挙結果速報\n";
const TREES =
  projective + conllu("1 Zoé Zoé PROPN _ _ 2 nsubj _ _", "2 rêve rêver VERB _ _ 0 root _ _");

/** Node only decodes the legacy encodings, so this inverts its tables. */
function legacy(encoding) {
  const [decoder, codes] = [new TextDecoder(encoding), new Map()];
  for (let code = 0xfefe; code > 0; code--) {
    const bytes = code > 0xff ? [code >> 8, code & 0xff] : [code];
    codes.set(decoder.decode(Uint8Array.from(bytes)), bytes);
  }
  return (text) => Buffer.from([...text].flatMap((character) => codes.get(character)));
}

// Some releases of Node read Windows-1252 as Latin-1.
const QUOTES = { "’": "\x92", "“": "\x93", "”": "\x94" };
const windows1252 = (text) =>
  Buffer.from(
    text.replace(/[’“”]/g, (mark) => QUOTES[mark]),
    "latin1",
  );
const little = (text) => Buffer.from(text, "utf16le");

const ANY = {
  "a byte-order mark": (text) => `\ufeff${text}`,
  "UTF-16LE from Notepad": (text) => little(`\ufeff${text.replaceAll("\n", "\r\n")}`),
  "UTF-16BE": (text) => little(`\ufeff${text}`).swap16(),
  "UTF-16 without a mark": little,
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  "spare blank lines": (text) => `\n\n${text.replaceAll("\n\n", "\n\n \n\n")}\n\n`,
  "no newline at the end": (text) => text.trimEnd(),
  "decomposed accents": (text) => text.normalize("NFD"),
};
const EASTERN = { Shift_JIS: legacy("shift_jis"), "EUC-JP": legacy("euc-jp") };
const conllX = (text) => text.replace(/\t(\d+\t\w+)\t_\t_$/gm, "\t$1\t$1");

const FILES = [
  ["English", ENGLISH, ["parse", "--model=en"], { ...ANY, "Windows-1252": windows1252 }],
  ["Japanese", JAPANESE, ["parse", "--model=ja"], { ...ANY, ...EASTERN }],
  ["Japanese without kana", HEADLINE, ["parse", "--model=ja"], EASTERN],
  ["CoNLL-U", TREES, ["convert"], { ...ANY, "Windows-1252": windows1252, "CoNLL-X": conllX }],
];

function command(args, input) {
  return spawnSync("cargo", ["run", "--quiet", "--", ...args], { input }).stdout.toString();
}

async function choose(page, content) {
  const file = { name: "mine.txt", mimeType: "text/plain", buffer: Buffer.from(content) };
  await field(page, "Open a file").setInputFiles(file);
}

for (const [name, clean, args, savers] of FILES) {
  test(`${name} gives one result however it was saved`, async ({ page }) => {
    test.slow();
    const expected = command(args, clean);
    expect(expected).toContain("\troot\t");
    await open(page, "parse");
    for (const [form, save] of Object.entries(savers)) {
      expect(command(args, save(clean)), form).toBe(expected);
      await textBox(page).fill("");
      await expect(arcs(page)).toHaveCount(0);
      await choose(page, save(clean));
      await expect(arcs(page)).not.toHaveCount(0);
      expect((await downloaded(page, "Download")).toString(), form).toBe(expected);
    }
  });
}

test("a guess names its line, and choosing the encoding settles it", async ({ page }) => {
  await open(page, "parse", { model: "en" });
  await choose(page, Buffer.from("We met in\n\xa3\xf3d\xbc", "latin1"));
  await expect(page.getByRole("alert")).toContainText(/Line 2 .* windows-1252: “£ód¼”/);
  await field(page, "File encoding").selectOption("ISO-8859-2");
  await expect(forms(page).last()).toHaveText("Łódź");
  await textBox(page).fill("Something else");
  await expect(page.getByRole("alert")).toBeHidden();
});

test("a file that cannot be read is named with the cause, and the text stays", async ({ page }) => {
  await open(page, "parse", { text: "We like it" });
  for (const [content, cause] of [
    [Buffer.from([0x1f, 0x8b, 8, 0, 0, 0, 0, 0]), "binary data"],
    [Buffer.concat([Buffer.from(ENGLISH), Buffer.from([0xe9])]), "line 4: a byte is not valid"],
  ]) {
    await choose(page, content);
    await expect(page.getByRole("alert")).toContainText(`mine.txt ${cause}`);
    await expect(textBox(page)).toHaveValue("We like it");
  }
});

test("a file past the page's limit is refused unread", async ({ page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(File.prototype, "size", { value: 250_000_001 });
    File.prototype.arrayBuffer = () => Promise.reject(new Error("it was read"));
  });
  await open(page, "parse");
  await choose(page, "Text");
  await expect(page.getByRole("alert")).toContainText(
    "251 MB, and the page opens a text of at most 100",
  );
  await chooseFile(page, projective);
  await expect(page.getByRole("alert")).toContainText("a text of at most 100");
  const file = { name: "big.arcstep", mimeType: "text/plain", buffer: Buffer.from("arcstep") };
  await page.getByLabel("Load a model").setInputFiles(file);
  await expect(page.getByRole("alert")).toContainText("a model of at most 250");
});

test("a dropped file is opened, and a tree too long to draw spares the rest", async ({ page }) => {
  const rows = Array.from({ length: 2001 }, (_, at) => `${at + 1} w _ _ _ _ ${at} dep _ _`);
  await open(page, "parse");
  await page.evaluate(
    (text) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], "long.conllu"));
      dispatchEvent(new DragEvent("drop", { dataTransfer }));
    },
    conllu(...rows) + projective,
  );
  await expect(page.getByRole("alert")).toContainText("2,001 words, and a diagram shows at most");
  await settled(page);
  await expect(forms(page)).toHaveText(["Cats", "chase", "mice"]);
});
