// What a diagram or a stepper is asked to show. The site keeps it in its address, and an element in
// its attributes, so a name here keeps its meaning for good.

import type { InputFormat, SystemName, WidthPolicy } from "../lib/index.js";
import { drawings } from "./diagram/typeset.js";
import { modelChoices } from "./models.js";
import { correctionsWithin, readCorrections } from "./parsing/corrections.js";
import { anyText, flag, integer, matching, nonNegative, oneOf, type ValuesOf } from "./readers.js";

/** Those that build a treebank's trees as they are. */
export const plainSystems: SystemName[] = ["arc-standard", "arc-eager", "swap", "top-down"];
export const systems: SystemName[] = [...plainSystems, "joint", "context-tree"];
export const policies: WidthPolicy[] = ["count", "gap", "norm", "taper"];
export const inputFormats = ["text", "lines", "tokens"] satisfies InputFormat[];
export const panels = ["beam", "why", "glossary", "export"] as const;
export const MOST_BEAM = 1024;

export const settingReaders = {
  model: oneOf(modelChoices),
  beam: integer(1, MOST_BEAM),
  policy: oneOf(policies),
  gap: nonNegative,
  merge: flag,
  oracle: oneOf(systems),
  input: oneOf(inputFormats),
  panel: oneOf(panels),
  text: anyText,
  sentence: integer(1),
  checksum: matching(/^[\da-f]{8}(-[\da-f]{8})?$/),
  follow: matching(/^\d{1,6}\.\d{1,6}$/),
  step: integer(0),
  tree: (raw: string) => (readCorrections(raw) ? raw : undefined),
  drawing: oneOf(drawings),
  /** An oracle's system, or the width of a second search. */
  beside: (raw: string) => oneOf(plainSystems)(raw) ?? integer(1, MOST_BEAM)(raw),
  whole: flag,
  guess: flag,
  explain: oneOf(["next", "last"] as const),
  system: oneOf(systems),
  blind: flag,
  labels: flag,
  actions: anyText,
};

export type Settings = ValuesOf<typeof settingReaders>;

/** A view's text and settings, whoever keeps them. */
export interface ViewState {
  text: string;
  params: Settings;
  /** Changes the settings; undefined removes one. */
  update: (changes: Settings) => void;
}

const SEARCH = [
  "text",
  "tree",
  "input",
  "sentence",
  "model",
  "oracle",
  "beam",
  "policy",
  "gap",
  "merge",
] as const;

export function replacesSearch(settings: Settings, changes: Settings): boolean {
  return SEARCH.some((name) => name in changes && changes[name] !== settings[name]);
}

/** Applies changes, and drops what was about the search or the step that they replace. */
export function changedSettings<Values extends Settings>(
  settings: Values,
  changes: Values,
): Values {
  const isNewSearch = replacesSearch(settings, changes);
  const isNewStep = isNewSearch || "step" in changes || "follow" in changes;
  const { text = settings.text, system = settings.system } = changes;
  return {
    ...settings,
    ...(text !== settings.text && { tree: correctionsWithin(settings.tree, text ?? "") }),
    ...((isNewSearch || system !== settings.system) && { actions: undefined }),
    ...(isNewSearch && { follow: undefined }),
    ...(isNewStep && { checksum: undefined }),
    ...changes,
  };
}

/** The index that the `sentence` setting asks for, or the last if the text has fewer sentences. */
export function sentenceIndex(asked: number | undefined, count: number): number {
  return Math.min(asked ?? 1, count) - 1;
}
