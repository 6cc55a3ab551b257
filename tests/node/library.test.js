import assert from "node:assert/strict";
import { test } from "node:test";
import * as arcstep from "arcstep";
import {
  crossing,
  czech,
  dutch,
  english,
  japanese,
  models,
  projective,
  textFor,
} from "../samples.js";

const { detectLanguage, load, readConllu, toConllu, traceOracle } = arcstep;
const parser = await load("en");
const linear = await load("en-linear");
const treeOf = ({ words }) => words.map(({ head, deprel }) => `${head} ${deprel}`).join();

test("the package exports these names", () => {
  const names =
    `agree compareMeaning detectLanguage load readConllu readTrees rewrite search toConllu
    toSchema traceOracle triples validate`.split(/\s+/);
  assert.deepEqual(Object.keys(arcstep), names);
});

test("a sentence has words with every field", async () => {
  const [{ words }] = await parser.parse("I saw you.");
  const { id, form, lemma, upos, head, deprel, start, end } = words[0];
  assert.deepEqual(
    [id, form, lemma, upos, head, deprel, start, end],
    [1, "I", "I", "PRON", 2, "nsubj", 0, 1],
  );
  assert.deepEqual(await parser.parse(" \n"), []);
});

for (const model of models) {
  test(`${model}: offsets index the string, and a sentence alone traces to its tree`, async () => {
    const parser = await load(model);
    assert.equal(parser.info.name, model.replace(/-linear$/, ""));
    const text = textFor(model);
    const words = (await parser.parse(text)).flatMap(({ words }) => words);
    for (const { form, start, end } of words) assert.equal(text.slice(start, end), form);
    assert.equal(words.map(({ form }) => form).join(""), text.replace(/\s/g, ""));
    // A trace is always over short units.
    for (const sentence of await parser.parse(text, { units: "short" })) {
      const trace = await parser.trace(toConllu([sentence]), { input: "conllu", keep: "tags" });
      assert.equal(treeOf(trace.sentence), treeOf(sentence));
    }
  });
}

test("rank gives distinct trees, best first", async () => {
  const [{ trees, states }] = await linear.rank("I saw you with her.", 4, { beam: 32 });
  const scores = trees.map(({ score }) => score);
  assert.equal(new Set(trees.map(({ sentence }) => treeOf(sentence))).size, 4);
  assert.deepEqual(
    scores,
    scores.toSorted((a, b) => b - a),
  );
  assert.ok(states > 0);
});

test("a long text reports its progress", async () => {
  const shares = [];
  const onProgress = (done, total) => shares.push(done / total);
  await linear.parse("We walked home. ".repeat(2000), { beam: 1, onProgress });
  assert.ok(shares.length > 1);
  assert.ok(shares.every((share, index) => share <= 1 && share >= (shares[index - 1] ?? 0)));
});

test("the oracle needs no model, and crossing arcs need swap", async () => {
  const { steps } = await traceOracle(projective);
  assert.deepEqual(
    steps.map(({ action }) => action),
    ["shift", "shift", "left-arc(nsubj)", "shift", "right-arc(obj)", "right-arc(root)"],
  );
  const swapped = await traceOracle(projective + crossing, { system: "swap", sentence: 1 });
  assert.ok(swapped.steps.some(({ move }) => move === "swap"));
  await assert.rejects(traceOracle(crossing), /swap/);
});

test("the language is detected", async () => {
  assert.deepEqual(await Promise.all([english, japanese].map(detectLanguage)), ["en", "ja"]);
});

test("a parser tells a text in another language from one in its own", async () => {
  for (const model of [parser, linear]) {
    const verdicts = [english, "", dutch, czech, japanese].map((text) => model.seemsForeign(text));
    assert.deepEqual(await Promise.all(verdicts), [false, false, true, true, true]);
  }
  for (const [text, expected] of [
    [english, false],
    [dutch, true],
  ]) {
    const conllu = toConllu(await linear.parse(text));
    assert.equal(await parser.seemsForeign(conllu, { input: "conllu" }), expected);
  }
});

test("bad arguments are errors that name the cause, and the parser survives them", async () => {
  for (const [attempt, cause] of [
    [() => parser.parse(42), /must be a string, not number/],
    [() => parser.parse("Hi", { beam: 0 }), /beam/],
    [() => parser.parse("Hi", { policy: "wide" }), /wide/],
    [() => parser.seemsForeign(null), /must be a string, not null/],
    [() => parser.seemsForeign("Hi", { input: "pdf" }), /pdf/],
    [() => parser.rank("Hi", -1), /count must be a whole number/],
    [() => parser.trace("Hi", { sentence: 7 }), /sentence/],
    [() => readConllu("1\tonly\tthree\n"), /line 1/],
    [() => traceOracle(projective, { system: "sideways" }), /sideways/],
  ]) {
    await assert.rejects(attempt, (error) => {
      assert.ok(error instanceof Error);
      assert.match(error.message, cause);
      return true;
    });
  }
  assert.equal((await parser.parse("Still here.")).length, 1);
});
