import assert from "node:assert/strict";
import { test } from "node:test";
import { compareMeaning, load } from "arcstep/core";
import "arcstep/with/en-top-down";

test("the core has the models that are imported, and names the import for any other", async () => {
  const [{ words }] = await (await load("en-top-down")).parse("She sings.");
  assert.equal(words[0].deprel, "nsubj");
  await assert.rejects(load("ja"), /import "arcstep\/with\/ja"/);
  await import("arcstep/with/en");
  await assert.rejects(compareMeaning("Go", "Go"), /import "arcstep\/with\/meaning"/);
  await import("arcstep/with/meaning");
  assert.equal((await compareMeaning("Go", "Go")).score, 5);
});
