// Comparing two passages by meaning.

import type { Sentence } from "../../pkg/arcstep.js";
import type { Language, MeaningComparison, Passage } from "../../pkg/meaning.js";
import { coreWorker } from "./coreWorker.js";
import { loadLexicons } from "./lexicons.js";
import { type LoadOptions, load } from "./load.js";
import { oncePerKey } from "./once.js";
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
type PassageInput = string | readonly Sentence[];

const keptParser = oncePerKey<Language, Parser>();

/** Refuses a text that is empty or too long, before anything large is fetched for it. */
export async function checkPassage(passage: PassageInput, name: "first" | "second"): Promise<void> {
  if (typeof passage === "string") return coreWorker.call("checkPassage", passage, name);
  if (!Array.isArray(passage)) {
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
  first: PassageInput,
  second: PassageInput,
  { languages, onProgress }: MeaningOptions = {},
): Promise<MeaningComparison> {
  const [one, other] = stated(languages);
  await Promise.all([checkPassage(first, "first"), checkPassage(second, "second")]);
  const read = async (passage: PassageInput, known?: Language): Promise<Passage> => {
    const isRaw = typeof passage === "string";
    const text = isRaw ? passage : passage.map((sentence) => sentence?.text).join("\n");
    const language = known ?? (await detectLanguage(text));
    if (!isRaw) return { sentences: [...passage], language };
    const parser = await keptParser(language, () => load(language, { onProgress }));
    return { sentences: await parser.parse(text), language };
  };
  const [a, b] = [await read(first, one), await read(second, other)];
  await loadLexicons([a.language, b.language], onProgress);
  return coreWorker.call("compareMeaning", [a, b]);
}
