// The address format. Shared links depend on it, so a name here keeps its meaning for good.

import type { Drawing } from "../../ui/diagram/typeset.js";
import { hasTrees } from "../../ui/parsing/input.js";
import { anyText, flag, integer, oneOf, readValues, type ValuesOf } from "../../ui/readers.js";
import { changedSettings, settingReaders as shared } from "../../ui/settings.js";
import { checksumOf, modelOfStep } from "../../ui/stepper/stepModel.js";
import { lessonNames, lessons } from "../lessons/lessons.js";

export const views = ["parse", "step", "annotate", "compare"] as const;
export type View = (typeof views)[number];

export const modes = ["watch", "drive", "learn", "homework"] as const;
export const homeworkParts = ["set", "do", "mark"] as const;
/** The first is the default. */
export const compareModes = ["parsers", "schemas", "words", "meaning"] as const;
export type CompareMode = (typeof compareModes)[number];
export const corpora = ["en", "ja", "text"] as const;
export const updateRules = ["early", "max-violation"] as const;
export const MOST_WIDTH = 64;
export const MOST_TREES = 10;
const MOST_ADDRESS_TEXT = 20_000;

/** In the order in which they are written. */
const readers = {
  lesson: oneOf(lessonNames),
  scene: integer(1),
  mode: oneOf([...modes, ...compareModes]),
  model: shared.model,
  beam: shared.beam,
  policy: shared.policy,
  gap: shared.gap,
  merge: shared.merge,
  model2: shared.model,
  beam2: shared.beam,
  policy2: shared.policy,
  gap2: shared.gap,
  merge2: shared.merge,
  oracle: shared.oracle,
  input: shared.input,
  best: integer(1, MOST_TREES),
  system: shared.system,
  blind: shared.blind,
  labels: shared.labels,
  corpus: oneOf(corpora),
  width: integer(1, MOST_WIDTH),
  rule: oneOf(updateRules),
  round: integer(1, 1000),
  panel: shared.panel,
  explain: shared.explain,
  drawing: shared.drawing,
  beside: shared.beside,
  whole: shared.whole,
  guess: shared.guess,
  part: oneOf(homeworkParts),
  projector: flag,
  units: oneOf(["long", "short"] as const),
  text: shared.text,
  text2: shared.text,
  word: anyText,
  sentence: shared.sentence,
  tree: shared.tree,
  set: anyText,
  actions: shared.actions,
  checksum: shared.checksum,
  follow: shared.follow,
  step: shared.step,
};

export type Params = ValuesOf<typeof readers>;

export interface Address {
  view: View;
  params: Params;
  /** The parts of the link that made no sense. */
  ignored: string[];
}

/** Whether the view shows a step or a followed hypothesis that depends on a model. */
function isAtModelStep(view: View | undefined, { mode, step, follow, text = "" }: Params): boolean {
  const isWatching = view === "step" && !modes.slice(1).some((other) => other === mode);
  return isWatching && (step !== undefined || follow !== undefined) && !hasTrees(text);
}

export function readAddress(hash: string): Address {
  const [, name = "", query = ""] = hash.match(/^#?([^?]*)\??(.*)$/s) ?? [];
  const view = oneOf(views)(name || "parse");
  const { values: params, ignored } = readValues(readers, new URLSearchParams(query));
  if (!view) ignored.unshift(`#${name}`);
  const { lesson, scene = 1, text } = params;
  // A lesson's name is link enough: its scene fills in the rest.
  const staged = lesson && text === undefined ? lessons[lesson][scene - 1]?.params : {};
  const all = { ...staged, ...params };
  if (isAtModelStep(view, all)) all.model = modelOfStep(all);
  return { view: view ?? "parse", params: all, ignored };
}

/** Applies changes, and drops what was about the sentence or the search that they replace. */
export function changed(params: Params, changes: Params): Params {
  const replaces = (name: keyof Params): boolean =>
    name in changes && changes[name] !== params[name];
  return {
    ...changedSettings(params, changes),
    ...(replaces("text") && { lesson: undefined, scene: undefined, round: undefined }),
    ...changes,
  };
}

/** Two parsers' trees are easiest to compare on one line each, and a top-down tree gives Drive away. */
export function drawingOf({ view, params: { drawing, mode } }: Address): Drawing {
  if (view === "step" && (mode === "drive" || mode === "homework")) return "wrapped";
  const isOtherMode = compareModes.slice(1).some((other) => other === mode);
  return drawing ?? (view === "compare" && !isOtherMode ? "line" : "wrapped");
}

export function fitsAddress(text: string): boolean {
  return text.length <= MOST_ADDRESS_TEXT;
}

export function writeAddress(view: View, params: Params): string {
  const checksum = isAtModelStep(view, params)
    ? (params.checksum ?? checksumOf(params.model))
    : undefined;
  const all = { ...params, checksum };
  const query = new URLSearchParams();
  for (const key of Object.keys(readers) as (keyof Params)[]) {
    const value = all[key]?.toString();
    if (value !== undefined && fitsAddress(value)) query.set(key, value);
  }
  return query.size > 0 ? `#${view}?${query}` : `#${view}`;
}
