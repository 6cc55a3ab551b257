// The WebAssembly module and the native command must agree to the last byte.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { load, readConllu, toConllu, traceOracle } from "arcstep";
import { crossing, english, models, projective, textFor } from "../samples.js";

function command(input, ...args) {
  const options = { input, encoding: "utf8", maxBuffer: 2 ** 28 };
  return execFileSync("cargo", ["run", "--quiet", "--", ...args], options);
}

function jsonLines(input, ...args) {
  const lines = command(input, ...args, "--format", "json").trimEnd();
  return lines.split("\n").map((line) => JSON.parse(line));
}

for (const model of models) {
  test(`${model} gives the same sentences, CoNLL-U and traces`, async () => {
    const parser = await load(model);
    const text = textFor(model);
    const choice = ["--model", `models/${model}.arcstep`];
    const sentences = await parser.parse(text);
    assert.ok(sentences.length > 1);
    assert.deepEqual(sentences, jsonLines(text, "parse", ...choice));
    assert.equal(toConllu(sentences), command(text, "parse", ...choice));
    const traces = sentences.map((_, sentence) => parser.trace(text, { sentence }));
    assert.deepEqual(await Promise.all(traces), jsonLines(text, "trace", ...choice));
  });
}

for (const model of ["en", "ja", "en-linear"]) {
  test(`${model} gives the same confidence`, async () => {
    const text = textFor(model);
    const conllu = toConllu(await (await load(model)).parse(text, { confidence: true }));
    assert.match(conllu, /Confidence=0\.\d/);
    assert.equal(
      conllu,
      command(text, "parse", "--model", `models/${model}.arcstep`, "--confidence"),
    );
  });
}

test("search settings mean the same", async () => {
  const parser = await load("en-linear");
  for (const [options, ...flags] of [
    [{ beam: 1 }, "--beam", "1"],
    [{ beam: 32, merge: true }, "--beam", "32", "--merge"],
    [{ policy: "taper", gap: 12.5 }, "--policy", "taper", "--gap", "12.5"],
  ]) {
    const [native] = jsonLines(english, "trace", "--model", "models/en-linear.arcstep", ...flags);
    assert.deepEqual(await parser.trace(english, options), native);
  }
});

test("the oracle takes the same steps", async () => {
  const flags = ["--oracle", "--system", "swap", "--input", "conllu"];
  const [native] = jsonLines(crossing, "trace", ...flags);
  assert.deepEqual(await traceOracle(crossing, { system: "swap" }), native);
});

test("toConllu writes what convert writes, and loses nothing", async () => {
  const file = crossing + projective;
  assert.equal(toConllu(await readConllu(file)), file);
  assert.equal(command(file, "convert"), file);
});
