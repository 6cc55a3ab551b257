import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { load, readConllu, readTrees, search, traceOracle } from "arcstep";
import { templates } from "../../pkg/messages.js";
import { conllu } from "../samples.js";

test("an error has a code and values, and so has its cause", async () => {
  await assert.rejects(readTrees("1 Go 0 root\n2 home 9 advmod"), {
    message: "line 2: the head 9 is beyond the sentence, whose last word is 2",
    code: "atLine",
    values: {
      line: "2",
      cause: {
        code: "beyondSentence",
        values: { what: { code: "head", values: { head: "9" } }, length: "2" },
      },
    },
  });
  const causeOf = (call) => call.then(assert.fail, ({ values }) => values.cause.code);
  const cycle = conllu("# text = a: line 1: b", "1 a _ _ _ _ 2 x _ _", "2 b _ _ _ _ 1 x _ _");
  assert.equal(await causeOf(traceOracle(cycle)), "cycle");
  assert.equal(await causeOf(readConllu("Plain text")), "notConllu");
  assert.equal(await causeOf(search(cycle, "pattern { X [")), "textEnds");
  assert.equal(await causeOf(load(new Uint8Array())), "badModel");
  await assert.rejects(search(cycle, "pattern { X [] }", { countBy: "{x}" }), {
    code: "badCount",
    values: { text: "{x}" },
  });
});

test("each Japanese message shows the same values as the English one", () => {
  const japanese = readFileSync("www/ui/strings/ja/errors.ts", "utf8");
  const valuesOf = (template) => (template.match(/\{\w+\}/g) ?? []).sort();
  for (const [code, template] of Object.entries(templates)) {
    const [, wording] = japanese.match(new RegExp(`^  ${code}:\\s+(.*)`, "m"));
    assert.deepEqual(valuesOf(wording), valuesOf(template), code);
  }
});
