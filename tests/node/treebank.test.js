import assert from "node:assert/strict";
import { test } from "node:test";
import { agree, rewrite, search, validate } from "arcstep";
import { conllu } from "../samples.js";

const text = `# sent_id = 1\n# text = Cats sleep\n${conllu("1 Cats cat NOUN _ _ 2 det _ _", "2 sleep sleep VERB _ _ 0 root _ _")}`;

test("a file is validated, searched, rewritten and compared", async () => {
  const [{ line, forms, problem }, ...others] = await validate(text);
  assert.deepEqual([line, forms, problem.rule, others], [3, ["Cats"], "tag-for-label", []]);
  assert.deepEqual(await validate(text, { scheme: "sud" }), []);

  const found = await search(text, "pattern { e: V -> N }", { countBy: "e.label" });
  assert.deepEqual(found, {
    matches: 2,
    sentences: [0],
    counts: [
      ["det", 1],
      ["root", 1],
    ],
  });

  const rule = "pattern { e: V -[det]-> N } commands { del_edge e; add_edge V -[nsubj]-> N }";
  const mended = await rewrite(text, rule);
  assert.equal(mended.conllu, text.replace("det", "nsubj"));
  assert.deepEqual((await agree(text, mended.conllu)).labelConfusions[0].values, ["det", "nsubj"]);
});

test("bad input is an error that names the cause", async () => {
  await assert.rejects(search(text, "pattern { X >> Y }"), /line 1, column 13/);
  await assert.rejects(search(`${text}1\tbroken\n`, "pattern { X [] }"), /line 6/);
  await assert.rejects(validate(text, { scheme: "penn" }), /penn/);
  await assert.rejects(agree(text, 7), /takes strings/);
});
