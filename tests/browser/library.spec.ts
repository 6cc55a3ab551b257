import { load } from "../../build/lib/index.js";
import { english, japanese } from "../samples.js";
import { expect, test } from "./site.js";

test.use({ baseURL: process.env.PACKAGE_URL });

test("a plain page parses in a worker, with the same result as Node", async ({ page }) => {
  await page.goto("./");
  const { sentences, last } = await page.evaluate(async (text) => {
    const { load } = await import("arcstep");
    const reports = [];
    const parser = await load("en-top-down", { onProgress: (report) => reports.push(report) });
    return { sentences: await parser.parse(text), last: reports.at(-1) };
  }, english);
  expect(sentences).toEqual(await (await load("en-top-down")).parse(english));
  expect(last.loaded).toBeGreaterThan(100_000);
  expect(last.total).toBe(last.loaded);
  expect(page.workers()).toHaveLength(1);
});

for (const [model, text] of [
  ["en", english],
  ["ja", japanese],
]) {
  test(`the network ${model} gives the same scores as in Node`, async ({ page }) => {
    await page.goto("./");
    const result = await page.evaluate(
      async ([model, text]) => {
        const parser = await (await import("arcstep")).load(model);
        return JSON.stringify(await parser.trace(text));
      },
      [model, text],
    );
    expect(result).toContain("score");
    expect(result).toBe(JSON.stringify(await (await load(model)).trace(text)));
  });
}

test("errors cross from the worker as Errors, and the caller keeps its bytes", async ({ page }) => {
  await page.goto("./");
  const result = await page.evaluate(async () => {
    const { load } = await import("arcstep");
    const bytes = await (await fetch("models/en.arcstep")).arrayBuffer();
    const parser = await load(bytes);
    const errors = await Promise.all(
      [load(bytes.slice(0, 5000)), parser.parse("Hi", { beam: 5000 })].map((attempt) =>
        attempt.catch((error) => error instanceof Error && error.message),
      ),
    );
    return { errors, length: bytes.byteLength };
  });
  expect(result.errors[0]).toMatch(/damaged|cut/);
  expect(result.errors[1]).toMatch(/beam/);
  expect(result.length).toBeGreaterThan(5000);
});
