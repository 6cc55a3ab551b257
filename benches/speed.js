// Words a second from raw text in Chromium, for every built-in model. Loading is not timed.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { cpus } from "node:os";
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { launchOptions } from "../scripts/support/browser.js";
import { buildLibrary } from "../scripts/support/bundle.js";
import { fail, outputOf, root } from "../scripts/support/process.js";

const USAGE = `Usage: npm run bench -- DATA_DIR [--runs N] [--udpipe MODEL_DIR [--python PATH]]

DATA_DIR   holds ud/en_ewt-ud-dev.txt and ud/ja_gsd-ud-dev.txt
--runs     timed runs of each parser, after one to warm up (default 5)
--udpipe   also time UDPipe 1, natively, with en_ewt.udpipe and ja_gsd.udpipe from this directory
--python   a Python that has ufal.udpipe (default python3)`;

const TREEBANKS = { en: "en_ewt", ja: "ja_gsd" };

/** @typedef {{words: number, seconds: number[]}} Timing */

function readArguments() {
  try {
    return parseArgs({
      allowPositionals: true,
      options: {
        runs: { type: "string", default: "5" },
        udpipe: { type: "string" },
        python: { type: "string", default: "python3" },
      },
    });
  } catch {
    return fail(USAGE);
  }
}

/** @type {(directory: string, name: string) => string} */
function existing(directory, name) {
  const path = resolve(process.env.INIT_CWD ?? "", directory, name);
  return existsSync(path) ? path : fail(`There is no ${path}.\n\n${USAGE}`);
}

/**
 * Runs in the page. The time includes handing the sentences back from the worker.
 * @param {{model: string, text: string, runs: number}} task
 * @returns {Promise<Timing>}
 */
async function timeArcstep({ model, text, runs }) {
  const { load } = await import("arcstep");
  const parser = await load(model);
  const words = (await parser.parse(text)).reduce((sum, { words }) => sum + words.length, 0);
  const seconds = [];
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    await parser.parse(text);
    seconds.push((performance.now() - start) / 1000);
  }
  await parser.dispose();
  return { words, seconds };
}

/** @type {(python: string, model: string, textPath: string, runs: number) => Timing} */
function timeUdpipe(python, model, textPath, runs) {
  const args = [join(root, "benches/speed.py"), model, textPath, String(runs)];
  const output = outputOf(python, args, { stdio: ["ignore", "pipe", "inherit"] });
  return JSON.parse(output ?? fail(`UDPipe failed. Does ${python} have ufal.udpipe?`));
}

/** @type {(timing: Timing) => {slowest: number, median: number, fastest: number}} */
function speedsOf({ words, seconds }) {
  const speeds = seconds.map((time) => Math.round(words / time)).sort((a, b) => a - b);
  const median = speeds[Math.floor((speeds.length - 1) / 2)] ?? 0;
  return { slowest: Math.min(...speeds), median, fastest: Math.max(...speeds) };
}

/** @type {(name: string, timing: Timing, peer: Timing | undefined) => void} */
function report(name, timing, peer) {
  const { slowest, median, fastest } = speedsOf(timing);
  const ratio = peer ? (median / speedsOf(peer).median).toFixed(1) : "";
  console.log(`| ${name} | ${timing.words} | ${median} | ${slowest}–${fastest} | ${ratio} |`);
}

const { positionals, values } = readArguments();
const runs = Number(values.runs);
if (positionals.length !== 1 || !Number.isInteger(runs) || runs < 1) fail(USAGE);
const tasks = Object.entries(TREEBANKS).map(([language, treebank]) => ({
  language,
  textPath: existing(positionals[0] ?? "", `ud/${treebank}-ud-dev.txt`),
  peerModel: values.udpipe && existing(values.udpipe, `${treebank}.udpipe`),
}));
const models = readdirSync(join(root, "models"))
  .filter((name) => name.endsWith(".arcstep"))
  .map((name) => basename(name, ".arcstep"))
  .sort();

await buildLibrary();
const { chromium } = await import("@playwright/test");
const { servePackage } = await import("../scripts/support/serve.js");
const server = await servePackage();
const browser = await chromium.launch(launchOptions());
try {
  const page = await browser.newPage();
  await page.goto(server.url);
  console.log(`Chromium ${browser.version()}, ${cpus()[0]?.model}, one thread, ${runs} runs\n`);
  console.log("| Parser | Words | Words a second, median | Range | Ratio to UDPipe |");
  console.log("|---|--:|--:|--:|--:|");
  for (const { language, textPath, peerModel } of tasks) {
    const peer = peerModel ? timeUdpipe(values.python, peerModel, textPath, runs) : undefined;
    if (peer) report(`UDPipe 1, ${language}, native`, peer, peer);
    const text = readFileSync(textPath, "utf8");
    for (const model of models.filter((name) => name.split("-")[0] === language)) {
      report(model, await page.evaluate(timeArcstep, { model, text, runs }), peer);
    }
  }
} finally {
  await browser.close();
  await server.close();
}
