import type { Guess } from "../../lib/decode.js";
import { en as ui } from "../../ui/strings/en.js";
import { counted, number } from "../../ui/strings/numbers.js";
import { classroom } from "./en/classroom.js";
import { homework } from "./en/homework.js";
import { lessons } from "./en/lessons.js";
import { meaning } from "./en/meaning.js";
import { schemas } from "./en/schemas.js";
import { vectors } from "./en/vectors.js";
import { examples } from "./examples.js";

const ACCURATE = "Most accurate: a small neural network";
const LINEAR = "Fastest: shows features and weights";

export const en = {
  ...ui,
  ...classroom,
  ...lessons,
  homework,
  meaning,
  schemas,
  vectors,
  ownName: "English",
  firstText: examples.attachment,
  navigation: "Views",
  views: { parse: "Parse", step: "Step", annotate: "Annotate", compare: "Compare" },
  theme: "Switch between light and dark",
  privacy: "Everything is computed in your browser. Your text never leaves this device.",
  badLink: (parts: string) => `Part of this link was not understood and is ignored: ${parts}`,
  tooLongForLink: "This text is too long for a link, so the address holds only the settings.",

  examples: "Examples",
  choose: "Choose one…",
  exampleNames: {
    attachment: "Who has the telescope?",
    paragraph: "An English paragraph",
    gardenPath: "A garden path",
    relative: "A Japanese relative clause",
    gap: "Japanese: who ate what",
    japaneseParagraph: "A Japanese paragraph",
    crossing: "Crossing arcs (CoNLL-U)",
  },

  model: "Model",
  automatic: "Detect the language",
  modelPurposes: {
    en: ACCURATE,
    ja: ACCURATE,
    "en-linear": LINEAR,
    "ja-linear": LINEAR,
    "en-arc-eager": "Attaches each word as early as it can",
    "en-top-down": "Predicts the root first, then its dependents",
    "ja-luw": "Joins compounds into single words",
    "ja-context-tree": "Shows a language model predicting each word",
  },
  detected: (model: string) => `${model} (detected)`,

  settings: "Settings",
  changed: "changed",
  reset: "Reset",
  beam: "Beam width",
  policy: "Width policy",
  gap: "Gap",
  gapMultiple: "Multiple of the norm",
  byDefault: "default",
  merge: "Merge equivalent states",
  input: "Read the text as",
  inputs: { text: "Running text", lines: "One sentence a line", tokens: "Lines of spaced words" },

  restarted: "The parser stopped unexpectedly and has been restarted. Your work is kept.",
  dismiss: "Dismiss",

  openFile: "Open a file",
  encoding: "File encoding",
  detect: "Detect",
  guessed: ({ encoding, line, sample }: Guess) =>
    `Line ${line} is not UTF-8, so the file was read as ${encoding}: “${sample}”. If that looks wrong, choose the encoding.`,

  sentence: "Sentence",
  previousSentence: "Previous sentence",
  nextSentence: "Next sentence",

  best: "Trees",
  bestCount: (count: number): string => (count === 1 ? "The best" : `The ${count} best`),
  treeRank: (rank: number) => `Tree ${rank}`,
  differsFromBest: (count: number) => `Differs from tree 1 in ${counted(count, "arc")} (dashed)`,
  fewerTrees: (count: number) => `The beam held only ${counted(count, "distinct tree")}.`,
  totals: (sentences: number, words: number) =>
    `${counted(sentences, "sentence")}, ${counted(words, "word")}`,
  stepThrough: "Step through",
  copyConllu: "Copy CoNLL-U",
  copied: "Copied",
  copyFailed: "The browser refused to copy. Select the text under CoNLL-U instead.",
  download: "Download",
  conlluInPart: "This shows the sentences drawn above. Copy and Download give them all.",

  moves: "Moves",
  modelSearch: "The model's own search",
  oracleOf: (system: string) => `Oracle: ${system}`,
  noSuchStep: (step: number, total: number) =>
    `The link asks for step ${step}, but this parse ends at step ${total}.`,

  parsersMode: "Parsers",
  sides: ["Parser A", "Parser B"] as [string, string],
  sameModel: "The same model as A",
  agreement: "The two trees are the same.",
  disagreement: (count: number, total: number) =>
    `The trees differ at ${number(count)} of ${counted(total, "word")}. Differing arcs are dashed.`,
  beamOf: (width: number) => `beam ${width}`,
  states: "States",
  time: "Time",
  milliseconds: (value: number) => `${number(value)} ms`,
  timeMethod: "Time is the mean of repeated searches on this device.",
  word: "Word",
  differences: "Differences",
};
