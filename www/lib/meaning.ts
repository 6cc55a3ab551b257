// Comparing two passages by meaning.

import type { Sentence } from "../../pkg/arcstep.js";
import type { Language, MeaningComparison, Passage } from "../../pkg/meaning.js";
import { callEngine } from "./connection.js";
import { loadLexicons } from "./lexicons.js";
import { type LoadOptions, load } from "./load.js";
import type { Parser } from "./parser.js";
import { detectLanguage } from "./tools.js";

export type {
  Basis,
  Edge as MeaningEdge,
  Finding,
  Graph as MeaningGraph,
  Language,
  MeaningComparison,
  Node as MeaningNode,
  NodeLink,
  Part as ScorePart,
  Statement,
} from "../../pkg/meaning.js";

export interface MeaningOptions extends Pick<LoadOptions, "onProgress"> {
  /** Of the first passage and the second; one stands for both. By default each is detected. */
  languages?: Language | readonly [Language, Language];
}

/** Raw text, or sentences with UD trees. */
type Given = string | readonly Sentence[];

const parsers = new Map<Language, Promise<Parser>>();

function parserFor(language: Language, options: LoadOptions): Promise<Parser> {
  const parser = parsers.get(language) ?? load(language, options);
  parsers.set(language, parser);
  parser.catch(() => parsers.delete(language));
  return parser;
}

/** Refuses a text that is empty or too long, before anything large is fetched for it. */
export async function checkPassage(given: Given, name: "first" | "second"): Promise<void> {
  if (typeof given === "string") return callEngine("checkPassage", given, name);
  if (!Array.isArray(given)) {
    throw new TypeError(`The ${name} text must be a string or an array of sentences.`);
  }
}

function stated(languages: MeaningOptions["languages"]): readonly Language[] {
  if (languages === undefined) return [];
  const both = typeof languages === "string" ? [languages, languages] : languages;
  if (Array.isArray(both) && both.length === 2 && both.every((l) => l === "en" || l === "ja")) {
    return both;
  }
  throw new RangeError(`The languages must be "en", "ja" or a pair of them, not ${languages}.`);
}

/**
 * Scores how alike two passages are, from 0 to 5, and tells where they agree and differ. The
 * parsers and lexicons are fetched when first needed, and kept.
 */
export async function compareMeaning(
  first: Given,
  second: Given,
  { languages, onProgress }: MeaningOptions = {},
): Promise<MeaningComparison> {
  const [one, other] = stated(languages);
  await Promise.all([checkPassage(first, "first"), checkPassage(second, "second")]);
  const read = async (given: Given, known?: Language): Promise<Passage> => {
    const isRaw = typeof given === "string";
    const text = isRaw ? given : given.map((sentence) => sentence?.text).join("\n");
    const language = known ?? (await detectLanguage(text));
    if (!isRaw) return { sentences: [...given], language };
    return { sentences: await (await parserFor(language, { onProgress })).parse(text), language };
  };
  const [a, b] = [await read(first, one), await read(second, other)];
  await loadLexicons([a.language, b.language], onProgress);
  return callEngine("compareMeaning", [a, b]);
}
