import type { Guess } from "../files/decode.js";
import { analyses } from "./en/analyses.js";
import { classroom } from "./en/classroom.js";
import { feature } from "./en/feature.js";
import { glossary } from "./en/glossary.js";
import { lessons } from "./en/lessons.js";
import { meaning } from "./en/meaning.js";
import { schemas } from "./en/schemas.js";
import { vectors } from "./en/vectors.js";
import { examples } from "./examples.js";

const numbers = new Intl.NumberFormat("en", { maximumFractionDigits: 2 });
const number = (value: number): string => numbers.format(value);
const tenths = { minimumFractionDigits: 1, maximumFractionDigits: 1 };
const scores = new Intl.NumberFormat("en", tenths);
export const counted = (count: number, noun: string): string =>
  `${number(count)} ${noun}${count === 1 ? "" : "s"}`;

export const en = {
  ...analyses,
  ...classroom,
  ...glossary,
  ...lessons,
  feature,
  meaning,
  schemas,
  vectors,
  ownName: "English",
  number,
  points: (score: number) => scores.format(score).replace("-", "−"),
  firstText: examples.attachment,
  navigation: "Views",
  views: { parse: "Parse", step: "Step", annotate: "Annotate", compare: "Compare" },
  theme: "Switch between light and dark",
  privacy: "Everything is computed in your browser. Your text never leaves this device.",
  badLink: (parts: string) => `Part of this link was not understood and is ignored: ${parts}`,
  badAttributes: (parts: string) =>
    `These attributes were not understood and are ignored: ${parts}`,
  tooLongForLink: "This text is too long for a link, so the address holds only the settings.",

  text: "Text",
  placeholder: "Type or paste English, Japanese or CoNLL-U",
  empty: "There is nothing to parse yet. Type a sentence, or choose an example.",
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
  detected: (model: string) => `${model} (detected)`,
  models: {
    en: "English",
    ja: "Japanese",
    "en-arc-eager": "English, arc-eager",
    "en-top-down": "English, top-down",
    "ja-luw": "Japanese, long units",
    "ja-context-tree": "Japanese, context trees",
  },
  systems: {
    "arc-standard": "Arc-standard",
    "arc-eager": "Arc-eager",
    swap: "Arc-standard with swap",
    "top-down": "Top-down",
    joint: "Joint chunking and parsing",
    "context-tree": "Structured language model",
  },
  credit: (credit: string) => `Model: ${credit}`,
  givenTrees: "Drawn as given in the CoNLL-U. No model is used.",

  settings: "Settings",
  changed: "changed",
  reset: "Reset",
  beam: "Beam width",
  policy: "Width policy",
  policies: {
    count: "Fixed count",
    gap: "Fixed score gap",
    norm: "Gap scaled by the weight norm",
    taper: "Gap that narrows to the end",
  },
  gap: "Gap",
  gapMultiple: "Multiple of the norm",
  byDefault: "default",
  merge: "Merge equivalent states",
  input: "Read the text as",
  inputs: { text: "Running text", lines: "One sentence a line", tokens: "Lines of spaced words" },
  range: (least: number, most?: number) =>
    most ? `A whole number from ${least} to ${most}` : `A number from ${least} up`,

  downloading: (model: string) => `Downloading the model: ${model}`,
  working: "Parsing",
  loadFailed: "The parser could not be loaded. Check your connection.",
  inputFailed: "This could not be parsed.",
  retry: "Try again",
  restarted: "The parser stopped unexpectedly and has been restarted. Your work is kept.",
  dismiss: "Dismiss",

  openFile: "Open a file",
  encoding: "File encoding",
  detect: "Detect",
  guessed: ({ encoding, line, sample }: Guess) =>
    `Line ${line} is not UTF-8, so the file was read as ${encoding}: “${sample}”. If that looks wrong, choose the encoding.`,

  diagram: (text: string) => `Dependency tree of: ${text}`,
  tooLongToDraw: (words: number, most: number) =>
    `This sentence has ${number(words)} words, and a diagram shows at most ${number(most)}.`,
  fit: "Fit to width",
  fields: {
    lemma: "Lemma",
    upos: "UPOS",
    xpos: "XPOS",
    feats: "Features",
    head: "Head",
    deprel: "Relation",
  },
  sentence: "Sentence",
  position: (at: number, total: number) => `${number(at)} of ${number(total)}`,
  previousSentence: "Previous sentence",
  nextSentence: "Next sentence",

  best: "Trees",
  bestCount: (count: number): string => (count === 1 ? "The best" : `The ${count} best`),
  treeRank: (rank: number) => `Tree ${rank}`,
  score: "Score",
  differsFromBest: (count: number) => `Differs from tree 1 in ${counted(count, "arc")} (dashed)`,
  fewerTrees: (count: number) => `The beam held only ${counted(count, "distinct tree")}.`,
  totals: (sentences: number, words: number) =>
    `${counted(sentences, "sentence")}, ${counted(words, "word")}`,
  stepThrough: "Step through",
  showMore: (left: number) => `Show more (${counted(left, "sentence")} left)`,
  copyConllu: "Copy CoNLL-U",
  copied: "Copied",
  copyFailed: "The browser refused to copy. Select the text under CoNLL-U instead.",
  download: "Download",
  conlluInPart: "This shows the sentences drawn above. Copy and Download give them all.",

  moves: "Moves",
  modelSearch: "The model's own search",
  oracleOf: (system: string) => `Oracle: ${system}`,
  stack: "Stack",
  queue: "Queue",
  action: "Action",
  none: "empty",
  start: "start",
  prediction: "Prediction",
  openWords: "open to prediction:",
  noOpenWords: "no word is open to prediction",
  first: "To the start",
  back: "Back",
  play: "Play",
  pause: "Pause",
  forward: "Forward",
  last: "To the end",
  scrub: "Step",
  keys: "← and → step; Space plays and pauses.",
  noSuchStep: (step: number, total: number) =>
    `The link asks for step ${step}, but this parse ends at step ${total}.`,
  transitions: "Transitions",
  goToStep: (step: number) => `Go to step ${step}`,
  hypotheses: "Beam",
  beamAtStart: "The search starts from one empty hypothesis. Step forward to see the beam fill.",
  oracleHasNoBeam:
    "An oracle reads its moves off the finished tree, so it has no beam and no scores.",
  strayArcs: "Latest arc not in the final tree",
  parent: "From",
  behind: "Behind",
  merged: "Merged",
  winner: "leads to the final tree",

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
