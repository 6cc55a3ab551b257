import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { load, toConllu, toSchema, triples } from "arcstep";

const [english, japanese] = [await load("en-linear"), await load("ja-linear")];
const cat = await japanese.parse("魚フライを食べたかもしれないペルシャ猫");
const brief = ({ predicate, role, argument, gap }) => [predicate.text, role, argument.text, gap];

test("triples serves both languages in one call", async () => {
  const found = await triples([...cat, ...(await english.parse("She reads books."))]);
  assert.deepEqual(
    found.map((own) => own.map(brief)),
    [
      [
        ["食べる", "subject", "ペルシャ猫", true],
        ["食べる", "object", "魚フライ", false],
      ],
      [
        ["read", "subject", "She", false],
        ["read", "object", "books", false],
      ],
    ],
  );
});

test("long units keep their place in the text", async () => {
  const [{ text, words }] = await toSchema(cat, "pch", { units: "long" });
  assert.deepEqual(
    words.map(({ start, end, head, deprel }) => `${text.slice(start, end)} ${head} ${deprel}`),
    [
      "魚フライ 2 pobj",
      "を 3 dobj",
      "食べ 6 rcmod_nsubj",
      "た 3 aux",
      "かもしれない 3 aux",
      "ペルシャ猫 0 root",
    ],
  );
});

test("toSchema writes what the command writes", async () => {
  const sentences = await japanese.parse("昨日買った本を電車の中で読んだ。犬と猫が好きです。");
  for (const [schema, options, ...flags] of [
    ["hf1", {}],
    ["ach2", { units: "long", labels: "ud" }, "--units", "long", "--labels", "ud"],
  ]) {
    const args = ["run", "--quiet", "--", "convert", "--schema", schema, ...flags];
    const native = execFileSync("cargo", args, { input: toConllu(sentences), encoding: "utf8" });
    assert.equal(toConllu(await toSchema(sentences, schema, options)), native);
  }
});

test("a bad call is rejected with its cause", async () => {
  await assert.rejects(toSchema(cat, "hf3"), /hf3.*hf1/);
  await assert.rejects(toSchema(await english.parse("Go home."), "pch"), /for Japanese/);
  await assert.rejects(triples(cat[0]), /array of sentences/);
  const headless = { ...cat[0], words: cat[0].words.map((word) => ({ ...word, head: null })) };
  await assert.rejects(triples([headless]), /word 1 has no head/);
});
