import assert from "node:assert/strict";
import { copyFileSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { load } from "arcstep";
import { servePackage } from "../../scripts/support/serve.js";

const bytesOf = (name) => readFileSync(`models/${name}.arcstep`);
const text = "Every way gives one result.";

test("a model loads from a name, a path, bytes or a URL, also one that needs a base", async () => {
  const server = await servePackage();
  try {
    for (const name of ["en-top-down", "en"]) {
      const results = [];
      const path = `models/${name}.arcstep`;
      const buffer = new Uint8Array(bytesOf(name)).buffer;
      for (const source of [name, path, bytesOf(name), buffer, new URL(path, server.url)]) {
        const parser = await load(source);
        assert.equal(parser.info.name, name);
        results.push(await parser.parse(text));
        await parser.dispose();
      }
      for (const result of results) assert.deepEqual(result, results[0]);
    }
    await assert.rejects(load(`${server.url}absent.arcstep`), /absent.arcstep.*answered 404/);
  } finally {
    await server.close();
  }
});

test("a parser outlives its base, but not its own disposal", async () => {
  const base = await load("en-linear");
  const sibling = await load("en-arc-eager");
  await base.dispose();
  await assert.rejects(base.parse(text), /disposed/);
  assert.equal((await sibling.parse(text)).length, 1);
});

test("a base is still found under the name that it had in the first release", async (t) => {
  const folder = mkdtempSync(join(tmpdir(), "arcstep-"));
  t.after(() => rmSync(folder, { recursive: true }));
  copyFileSync("models/en-top-down.arcstep", join(folder, "mine.arcstep"));
  copyFileSync("models/en-linear.arcstep", join(folder, "en.arcstep"));
  const expected = await (await load("en-top-down")).parse(text);
  for (const base of [undefined, "en", "models/en.arcstep", join(folder, "en.arcstep")]) {
    const parser = await load(join(folder, "mine.arcstep"), { base });
    assert.deepEqual(await parser.parse(text), expected);
    await parser.dispose();
  }
});

test("the wrong base is refused", async () => {
  await assert.rejects(
    load(bytesOf("en-top-down"), { base: "ja" }),
    /needs the segmenter and tagger in en-linear.arcstep/,
  );
});

test("a missing model is named", async () => {
  await assert.rejects(load("fr"), /no built-in model "fr". Use en, ja/);
  await assert.rejects(load("./absent.arcstep"), /Could not read .*absent.arcstep/);
  await assert.rejects(load(undefined), /built-in name, a URL, or the bytes/);
});

test("a cut, altered or foreign file is an Error that says so", async () => {
  const whole = bytesOf("en");
  const altered = Uint8Array.from(whole);
  altered[whole.length >> 1] ^= 1;
  for (const [bytes, cause] of [
    [whole.subarray(0, whole.length - 1), /damaged|cut/],
    [whole.subarray(0, 1000), /damaged|cut/],
    [altered, /damaged|altered/],
    [new Uint8Array(), /empty/],
    [Buffer.from("<!doctype html><title>Not found</title>"), /not an arcstep model/],
  ]) {
    await assert.rejects(load(bytes), { name: "Error", message: cause });
  }
  assert.equal((await (await load(whole)).parse(text)).length, 1);
});
