// The same raw text through arcstep in Chromium, in Node and natively, and through its peers.

import { existsSync, readdirSync } from "node:fs";
import { cpus } from "node:os";
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { buildLibrary, buildSite } from "../../scripts/support/bundle.js";
import { fail, root, run } from "../../scripts/support/process.js";
import { timeFirstTree } from "./firstTree.js";
import { inChromium, inCommand, inNode, inPeer } from "./parsers.js";

const USAGE = `Usage: npm run bench -- DATA_DIR [--runs N] [--udpipe DIR] [--spacy NAME] [--python PATH]

DATA_DIR   holds ud/en_ewt-ud-dev.txt and ud/ja_gsd-ud-dev.txt
--runs     timed runs of each parser, after one to warm up (default 5)
--udpipe   also time UDPipe 1, with en_ewt.udpipe and ja_gsd.udpipe from this directory
--spacy    also time spaCy, with the English model of this name
--python   a Python that has ufal.udpipe and spacy (default python3)

Peak memory is read from GNU time and /proc, so this runs on Linux.`;

const TREEBANKS = { en: "en_ewt", ja: "ja_gsd" };

/** @typedef {import("./parsers.js").Result} Result */

function readArguments() {
  try {
    return parseArgs({
      allowPositionals: true,
      options: {
        runs: { type: "string", default: "5" },
        udpipe: { type: "string" },
        spacy: { type: "string" },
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

/** @type {(values: number[]) => {median: number, range: string}} */
function summary(values) {
  const sorted = values.map(Math.round).sort((a, b) => a - b);
  const median = sorted[Math.floor((sorted.length - 1) / 2)] ?? 0;
  return { median, range: `${sorted[0]}–${sorted.at(-1)}` };
}

/** @param {Result} result */
const speedOf = ({ words, seconds }) => summary(seconds.map((time) => words / time));

/** @type {(name: string, result: Result, peers: (Result | undefined)[]) => void} */
function report(name, result, peers) {
  const { median, range } = speedOf(result);
  const ratios = peers.map((peer) => (peer ? (median / speedOf(peer).median).toFixed(1) : ""));
  const costs = [1000 * result.loading, result.megabytes].map(Math.round);
  console.log(`| ${[name, median, range, ...ratios, ...costs].join(" | ")} |`);
}

const { positionals, values } = readArguments();
const runs = Number(values.runs);
if (positionals.length !== 1 || !Number.isInteger(runs) || runs < 1) fail(USAGE);
const languages = Object.entries(TREEBANKS).map(([language, treebank]) => ({
  language,
  textPath: existing(positionals[0] ?? "", `ud/${treebank}-ud-dev.txt`),
  udpipe: values.udpipe && existing(values.udpipe, `${treebank}.udpipe`),
  spacy: language === "en" ? values.spacy : undefined,
}));
const models = readdirSync(join(root, "models"))
  .filter((name) => name.endsWith(".arcstep"))
  .map((name) => basename(name, ".arcstep"))
  .sort();

run("cargo", ["build", "--release", "--locked"]);
await buildLibrary();
await buildSite();
const { serve, servePackage } = await import("../../scripts/support/serve.js");
const library = await servePackage();
console.log(`${cpus()[0]?.model}, one thread, ${runs} runs\n`);
console.log("| Parser | Words a second | Range | × UDPipe | × spaCy | Loading, ms | Peak MB |");
console.log("|---|--:|--:|--:|--:|--:|--:|");
for (const { language, textPath, udpipe, spacy } of languages) {
  /** @param {string} model */
  const task = (model) => ({ model, textPath, runs });
  const peers = [
    udpipe ? inPeer(values.python, "udpipe", task(udpipe)) : undefined,
    spacy ? inPeer(values.python, "spacy", task(spacy)) : undefined,
  ];
  if (peers[0]) report(`UDPipe 1, ${language}`, peers[0], peers);
  if (peers[1]) report(`spaCy, ${language}`, peers[1], peers);
  report(`\`${language}\`, native`, inCommand(task(language)), peers);
  report(`\`${language}\`, Node`, inNode(task(language)), peers);
  for (const model of models.filter((name) => name.split("-")[0] === language)) {
    report(`\`${model}\`, Chromium`, await inChromium(library.url, task(model)), peers);
  }
}
await library.close();

const site = await serve("dist");
const { median, range } = summary(await timeFirstTree(site.url, runs));
console.log(`\nThe site's first tree, from its cache: ${median} ms (${range})`);
await site.close();
