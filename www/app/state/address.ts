// The address format. Shared links depend on it, so a name here keeps its meaning for good.

import type { InputFormat, SystemName, WidthPolicy } from "../../lib/index.js";
import { modelNames } from "../../lib/locations.js";
import { lessonNames, lessons } from "../lessons/lessons.js";

export const views = ["parse", "step", "annotate", "compare"] as const;
export type View = (typeof views)[number];

/** Those that build a treebank's trees as they are. */
export const plainSystems: SystemName[] = ["arc-standard", "arc-eager", "swap", "top-down"];
export const systems: SystemName[] = [...plainSystems, "joint", "context-tree"];
export const policies: WidthPolicy[] = ["count", "gap", "norm", "taper"];
export const inputFormats = ["text", "lines", "tokens"] satisfies InputFormat[];
export const modes = ["watch", "drive", "learn"] as const;
/** The first is the default. */
export const compareModes = ["parsers", "schemas", "words", "meaning"] as const;
export type CompareMode = (typeof compareModes)[number];
export const panels = ["beam", "why", "glossary", "export"] as const;
export const corpora = ["en", "ja", "text"] as const;
export const updateRules = ["early", "max-violation"] as const;
export const MOST_WIDTH = 64;
export const MOST_BEAM = 1024;
export const MOST_TREES = 10;
const MOST_ADDRESS_TEXT = 20_000;

/** Reads one parameter; undefined refuses it. */
type Reader<Value> = (raw: string) => Value | undefined;

function oneOf<Value extends string>(values: readonly Value[]): Reader<Value> {
  return (raw) => values.find((value) => value === raw);
}

function integer(least: number, most = Number.MAX_SAFE_INTEGER): Reader<number> {
  return (raw) => (/^\d+$/.test(raw) && +raw >= least && +raw <= most ? +raw : undefined);
}

const model = oneOf(modelNames);
const beam = integer(1, MOST_BEAM);
const policy = oneOf(policies);
const gap: Reader<number> = (raw) => (raw && Number.isFinite(+raw) && +raw >= 0 ? +raw : undefined);
const flag: Reader<boolean> = (raw) =>
  ["true", "1"].includes(raw) ? true : ["false", "0"].includes(raw) ? false : undefined;

const readers = {
  lesson: oneOf(lessonNames),
  scene: integer(1),
  mode: oneOf([...modes, ...compareModes]),
  model,
  beam,
  policy,
  gap,
  merge: flag,
  model2: model,
  beam2: beam,
  policy2: policy,
  gap2: gap,
  merge2: flag,
  oracle: oneOf(systems),
  input: oneOf(inputFormats),
  best: integer(1, MOST_TREES),
  system: oneOf(systems),
  blind: flag,
  labels: flag,
  corpus: oneOf(corpora),
  width: integer(1, MOST_WIDTH),
  rule: oneOf(updateRules),
  round: integer(1, 1000),
  panel: oneOf(panels),
  projector: flag,
  units: oneOf(["long", "short"] as const),
  text: (raw: string) => raw,
  text2: (raw: string) => raw,
  word: (raw: string) => raw,
  sentence: integer(1),
  actions: (raw: string) => raw,
  follow: (raw: string) => (/^\d{1,6}\.\d{1,6}$/.test(raw) ? raw : undefined),
  step: integer(0),
};

export type Params = { [Name in keyof typeof readers]?: ReturnType<(typeof readers)[Name]> };

export interface Address {
  view: View;
  params: Params;
  /** The parts of the link that made no sense. */
  ignored: string[];
}

export function readAddress(hash: string): Address {
  const [, name = "", query = ""] = hash.match(/^#?([^?]*)\??(.*)$/s) ?? [];
  const view = oneOf(views)(name || "parse");
  const ignored = view ? [] : [`#${name}`];
  const params: Record<string, unknown> = {};
  for (const [key, raw] of new URLSearchParams(query)) {
    params[key] = Object.hasOwn(readers, key) ? readers[key as keyof Params](raw) : undefined;
    if (params[key] === undefined) ignored.push(`${key}=${raw}`);
  }
  const { lesson, scene = 1, text } = params as Params;
  // A lesson's name is link enough: its scene fills in the rest.
  const staged = lesson && text === undefined ? lessons[lesson][scene - 1]?.params : {};
  return { view: view ?? "parse", params: { ...staged, ...params }, ignored };
}

const SENTENCE = ["text", "input", "sentence", "model"] as const;
const SEARCH = [...SENTENCE, "oracle", "beam", "policy", "gap", "merge"] as const;

/** Applies changes, and drops what was about the sentence or the search that they replace. */
export function changed(params: Params, changes: Params): Params {
  const replaces = (names: readonly (keyof Params)[]): boolean =>
    names.some((name) => name in changes && changes[name] !== params[name]);
  return {
    ...params,
    ...(replaces(["text"]) && { lesson: undefined, scene: undefined, round: undefined }),
    ...(replaces(SEARCH) && { follow: undefined }),
    ...(replaces([...SEARCH, "system"]) && { actions: undefined }),
    ...changes,
  };
}

export function fitsAddress(text: string): boolean {
  return text.length <= MOST_ADDRESS_TEXT;
}

export function writeAddress(view: View, params: Params): string {
  const query = new URLSearchParams();
  for (const key of Object.keys(readers) as (keyof Params)[]) {
    const value = params[key]?.toString();
    if (value !== undefined && fitsAddress(value)) query.set(key, value);
  }
  return query.size > 0 ? `#${view}?${query}` : `#${view}`;
}
