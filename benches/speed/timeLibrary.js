/** @typedef {{words: number, loading: number, seconds: number[]}} Timing */

/**
 * Runs in Node, or as text in a page, where the time includes the answer's way from the worker.
 * @param {{model: string, text: string, runs: number}} task
 * @returns {Promise<Timing>}
 */
export async function timeLibrary({ model, text, runs }) {
  const opened = performance.now();
  const { load } = await import("arcstep");
  const parser = await load(model);
  const loading = (performance.now() - opened) / 1000;
  const words = (await parser.parse(text)).reduce((sum, { words }) => sum + words.length, 0);
  const seconds = [];
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    await parser.parse(text);
    seconds.push((performance.now() - start) / 1000);
  }
  return { words, loading, seconds };
}
