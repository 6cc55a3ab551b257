import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { compareMeaning, load } from "arcstep";

const english = "Two men in red hats are not playing the guitar on a stage.";
const japanese = "赤い帽子をかぶった男性が舞台でピアノを弾いている。";

/** Measures have 32 bits, which the command prints with fewer digits. */
const rounded = (json) =>
  JSON.parse(json, (_, value) => (typeof value === "number" ? Math.fround(value) : value));

test("the library and the command give the same comparison", async () => {
  const pairs = [
    [english, "A man who wears a cap plays music. He sings."],
    [english, japanese],
    [japanese, "男の人が楽器を演奏している。"],
  ];
  const options = { input: pairs.map((pair) => pair.join("\t")).join("\n"), encoding: "utf8" };
  const args = ["run", "--quiet", "--", "similarity", "--format", "json"];
  const native = execFileSync("cargo", args, options).trimEnd().split("\n");
  const ours = await Promise.all(pairs.map((pair) => compareMeaning(...pair)));
  assert.deepEqual(
    ours.map((each) => rounded(JSON.stringify(each))),
    native.map(rounded),
  );
});

test("parsed sentences stand for their text", async () => {
  const sentences = await (await load("ja")).parse(japanese);
  const expected = await compareMeaning(english, japanese);
  assert.deepEqual(expected.languages, ["en", "ja"]);
  assert.deepEqual(await compareMeaning(english, sentences), expected);
  const stated = await compareMeaning("DVD", "CD", { languages: "ja" });
  assert.deepEqual(stated.languages, ["ja", "ja"]);
});

test("bad input is refused with its cause", async () => {
  for (const [args, cause] of [
    [[" ", "Go."], /the first text is empty/],
    [["Go.", "a".repeat(2001)], /the second text has 2001 characters/],
    [["Go.", []], /the second text has no words/],
    [["Go.", [null]], /bad sentences/],
    [["Go."], /second text must be a string or an array/],
    [["Go.", "Go.", { languages: "fr" }], /languages must be .* not fr/],
  ]) {
    await assert.rejects(compareMeaning(...args), cause);
  }
});
