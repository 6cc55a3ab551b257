import assert from "node:assert/strict";
import { test } from "node:test";
import { load, triples } from "arcstep";

test("a trap names its cause, and the next call finds a fresh engine with the same parsers", async () => {
  const { instantiate, Instance } = WebAssembly;
  let [isArmed, fresh] = [false, 0];
  WebAssembly.instantiate = async (...args) => {
    const made = await instantiate(...args);
    const { module, instance } = made;
    if (!instance?.exports.parser_parse) return made;
    const parser_parse = (...values) => {
      if (isArmed) throw new WebAssembly.RuntimeError("unreachable");
      return instance.exports.parser_parse(...values);
    };
    return { module, instance: { exports: { ...instance.exports, parser_parse } } };
  };
  WebAssembly.Instance = new Proxy(Instance, {
    construct(target, args) {
      fresh++;
      return new target(...args);
    },
  });

  const parser = await load("ja-luw");
  const before = await parser.parse("猫が魚を食べた。");
  const found = await triples(before);
  isArmed = true;
  await assert.rejects(parser.parse("猫"), {
    code: "workerStopped",
    message: /unreachable; it may be out of memory/,
  });
  assert.deepEqual(await parser.parse("猫が魚を食べた。"), before);
  assert.deepEqual(await triples(before), found);
  assert.equal(fresh, 2);
});
