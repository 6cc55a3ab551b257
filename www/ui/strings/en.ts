import type { ErrorCode } from "../../lib/errors.js";
import { analyses } from "./en/analyses.js";
import { drive } from "./en/drive.js";
import { feature } from "./en/feature.js";
import { glossary } from "./en/glossary.js";
import { network } from "./en/network.js";
import { stepper } from "./en/stepper.js";
import { counted, number, percent } from "./numbers.js";

const tenths = { minimumFractionDigits: 1, maximumFractionDigits: 1 };
const scores = new Intl.NumberFormat("en", { ...tenths, signDisplay: "negative" });

const languages = new Map([
  ["en", "English"],
  ["ja", "Japanese"],
]);

export const en = {
  ...stepper,
  ...drive,
  ...analyses,
  ...glossary,
  ...network,
  feature,
  /** An error is in English already. */
  errors: undefined as Record<ErrorCode, string> | undefined,
  number,
  percent,
  points: (score: number) => scores.format(score).replace("-", "−"),
  badAttributes: (parts: string) =>
    `These attributes were not understood and are ignored: ${parts}`,

  text: "Text",
  placeholder: "Type or paste English, Japanese or CoNLL-U",
  empty: "There is nothing to parse yet. Type a sentence, or choose an example.",

  models: {
    en: "English",
    ja: "Japanese",
    "en-linear": "English, linear",
    "ja-linear": "Japanese, linear",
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
  foreign: (language: string) =>
    `This text does not look like ${languages.get(language) ?? "the model’s language"}, so the model’s trees may be wrong.`,
  givenTrees: "Drawn as given in the CoNLL-U. No model is used.",

  policies: {
    count: "Fixed count",
    gap: "Fixed score gap",
    norm: "Gap scaled by the weight norm",
    taper: "Gap that narrows to the end",
  },
  range: (least: number, most?: number) =>
    most ? `A whole number from ${least} to ${most}` : `A number from ${least} up`,

  downloading: (model: string) => `Downloading the model: ${model}`,
  working: "Parsing",
  loadFailed: "The parser could not be loaded. Check your connection.",
  inputFailed: "This could not be parsed.",
  retry: "Try again",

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
  position: (at: number, total: number) => `${number(at)} of ${number(total)}`,

  score: "Score",
  showMore: (left: number) => `Show more (${counted(left, "sentence")} left)`,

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
  stepMayDiffer:
    "This step was chosen with another version of the model, so what you see may differ.",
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
};
