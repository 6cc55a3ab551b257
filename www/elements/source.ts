// The forms in which a page can hand an element something to show.

import { toConllu } from "../lib/conllu.js";
import type { DisplacyDocument, ElementSource } from "../lib/elementTypes.js";
import type { Arc, Sentence } from "../lib/index.js";

export interface Tree {
  sentence: Sentence;
  /** displaCy lets a word have several heads, which a sentence cannot hold. */
  arcs?: Arc[];
}

/** Undoes the indentation that text has in HTML. */
export function dedented(content: string | null): string {
  return (content ?? "").trim().replace(/[ \t]*\n[ \t]*/g, "\n");
}

export function readSource(source: ElementSource): { text: string; trees?: Tree[] } {
  if (typeof source === "string" && !/^[\s[]*\{\s*"/.test(source)) return { text: source };
  const trees = [typeof source === "string" ? fromJson(source) : source].flat().map(treeOf);
  return { text: toConllu(trees.map(({ sentence }) => sentence)), trees };
}

function fromJson(json: string): Exclude<ElementSource, string> {
  try {
    return JSON.parse(json.trim());
  } catch (cause) {
    throw new Error(`This looks like JSON, but is not: ${(cause as Error).message}`, { cause });
  }
}

function treeOf(given: Sentence | DisplacyDocument): Tree {
  if (!Array.isArray(given?.words)) throw new Error('A tree needs a list of "words".');
  if ("multiwordTokens" in given) return { sentence: given };
  if (!Array.isArray(given.arcs)) throw new Error('displaCy\'s form needs a list of "arcs".');
  const isWord = (index: number): boolean => Number.isInteger(index) && index in given.words;
  const arcs = given.arcs.map((arc, index): Arc => {
    if (!(isWord(arc?.start) && isWord(arc.end) && ["left", "right"].includes(arc.dir))) {
      const range = `a "start" and an "end" from 0 to ${given.words.length - 1}`;
      throw new Error(`arcs[${index}] needs ${range}, and a "dir" of "left" or "right".`);
    }
    const [left, right] = [Math.min(arc.start, arc.end) + 1, Math.max(arc.start, arc.end) + 1];
    const [head, dependent] = arc.dir === "left" ? [right, left] : [left, right];
    return { head, dependent, label: String(arc.label ?? "") };
  });
  const arcTo = new Map(arcs.map((arc) => [arc.dependent, arc]));
  const words = given.words.map((word, index) => {
    if (typeof word?.text !== "string") throw new Error(`words[${index}] needs a "text".`);
    // displaCy draws no arc from ROOT, so the root is the word without a head.
    const { head = 0, label = "root" } = arcTo.get(index + 1) ?? {};
    const [lemma, upos] = [String(word.lemma || "_"), String(word.tag || "_")];
    const blank = { xpos: "_", feats: "_", deps: "_", misc: "_", start: null, end: null };
    return { id: index + 1, form: word.text, lemma, upos, head, deprel: label || "_", ...blank };
  });
  const text = words.map(({ form }) => form).join(" ");
  return { sentence: { text, comments: [], words, multiwordTokens: [], emptyNodes: [] }, arcs };
}
