// The command's time and memory at a usual size and at ten times that:
// `node benches/limits.js TREEBANK.conllu [COMMAND]`. It needs GNU time.

import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fail, root, run } from "../scripts/support/process.js";
import { costOf } from "./cost.js";

const [treebankPath, givenCommand] = process.argv.slice(2);
if (!treebankPath) fail("Usage: node benches/limits.js ENGLISH_TREEBANK.conllu [COMMAND]");
if (!givenCommand) run("cargo", ["build", "--release", "--locked"]);
const command = givenCommand ?? join(root, "target/release/arcstep");
const folder = mkdtempSync(join(tmpdir(), "arcstep-limits-"));
const treebank = readFileSync(treebankPath, "utf8");
const forms = treebank.match(/(?<=^\d+\t)[^\t]+/gm) ?? [];
const prose = `${treebank.match(/(?<=^# text = ).*/gm)?.join("\n\n")}\n\n`;

/** @type {(length: number, total?: number) => string} The same words, cut to another length. */
function sentencesOf(length, total = 10_000) {
  const starts = Array.from({ length: total / length }, (_, index) => index * length);
  return starts.map((start) => forms.slice(start, start + length).join(" ")).join("\n");
}

/** @type {(text: string, megabytes: number) => string} */
function filling(text, megabytes) {
  const long = text.repeat(Math.ceil((megabytes * 1e6) / text.length));
  return long.slice(0, long.lastIndexOf("\n\n", megabytes * 1e6) + 2);
}

/** @type {(args: string[], input: string) => string} */
function measure(args, input) {
  writeFileSync(join(folder, "input"), input);
  const { cpuSeconds, megabytes } = costOf([command, ...args, "input"], {
    cwd: folder,
    stdio: ["ignore", "ignore", "pipe"],
  });
  return `${cpuSeconds.toFixed(2)} s, ${Math.round(megabytes)} MB`;
}

/** @param {number} words A model is made large by the length of its word list. */
function modelListing(words) {
  const list = Array.from({ length: words }, (_, index) => index.toString(26));
  const lettered = list.join("\n").replace(/\d/g, (digit) => "qrstuvwxyz".charAt(+digit));
  writeFileSync(join(folder, "words.tsv"), lettered);
  const options = ["--word-list=words.tsv", "--megabytes=250", "--epochs=1"];
  measure(["train", ...options, "--output=listing.arcstep"], filling(treebank, 0.02));
  return `${(statSync(join(folder, "listing.arcstep")).size / 1e6).toFixed(0)} MB`;
}

/** @type {(model: string, ...options: string[]) => string[]} */
const parse = (model, ...options) => ["parse", `--model=${model}`, "--threads=1", ...options];
/** @type {(model: string) => (length: number) => string} */
const byLength = (model) => (length) =>
  measure(parse(model, "--input=tokens"), sentencesOf(length));

measure(["train", "--system=swap", "--epochs=2", "--output=swap.arcstep"], filling(treebank, 0.3));
/** @type {[string, number, (size: number) => string][]} */
const cases = [
  ["Words a sentence, arc-standard", 20, byLength("en")],
  ["Words a sentence, arc-standard", 1000, byLength("en")],
  ["Words a sentence, arc-eager", 50, byLength("en-arc-eager")],
  ["Words a sentence, swap", 50, byLength("swap.arcstep")],
  ["Words a sentence, top-down", 50, byLength("en-top-down")],
  [
    "Words in one trace",
    30,
    (words) =>
      measure(
        ["trace", "--model=en", "--input=tokens", "--format=json", "--beam=8"],
        sentencesOf(words, words),
      ),
  ],
  ["Beam", 16, (beam) => measure(parse("en", "--input=tokens", `--beam=${beam}`), sentencesOf(20))],
  [
    "MB of text to `parse --beam 1`",
    1,
    (size) => measure(parse("en", "--beam=1"), filling(prose, size)),
  ],
  ["MB of CoNLL-U to `convert`", 15, (size) => measure(["convert"], filling(treebank, size))],
  [
    "Words that a model lists",
    500_000,
    (words) => `${modelListing(words)} file: ${measure(parse("listing.arcstep"), "Hello.")}`,
  ],
];

console.log("| What | Usual | Takes | Ten times that takes |\n|---|---|---|---|");
for (const [name, usual, cost] of cases) {
  console.log(`| ${name} | ${usual.toLocaleString("en")} | ${cost(usual)} | ${cost(10 * usual)} |`);
}
rmSync(folder, { recursive: true });
