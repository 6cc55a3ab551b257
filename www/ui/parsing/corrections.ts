// Trees that the reader has corrected. The `tree` setting holds each whole, so that a link shows
// the same tree whatever becomes of the model.

import type { Sentence, Word } from "../../lib/index.js";

type Row = [form: string, upos: string, head: number | null, deprel: string];
/** A sentence is known by its text, and by how many before it have the same. */
type Correction = [text: string, repeat: number, rows: Row[]];

function isCorrection(value: unknown): value is Correction {
  const [text, repeat, rows] = Array.isArray(value) ? value : [];
  const isCell = (cell: unknown): boolean => typeof cell === "string" && /\S/.test(cell);
  const isRow = (row: unknown): boolean => {
    const [form, upos, head, deprel] = Array.isArray(row) ? row : [];
    const isHead = head === null || (Number.isInteger(head) && head >= 0 && head <= rows.length);
    return isHead && [form, upos, deprel].every(isCell);
  };
  return (
    isCell(text) &&
    Number.isInteger(repeat) &&
    Array.isArray(rows) &&
    rows.length > 0 &&
    rows.every(isRow)
  );
}

export function readCorrections(setting: string | undefined): Correction[] | undefined {
  try {
    const value: unknown = JSON.parse(setting ?? "[]");
    return Array.isArray(value) && value.every(isCorrection) ? value : undefined;
  } catch {
    return undefined;
  }
}

function written(corrections: Correction[]): string | undefined {
  return corrections.length > 0 ? JSON.stringify(corrections) : undefined;
}

/** Those whose sentences a new text still has. */
export function correctionsWithin(setting: string | undefined, text: string): string | undefined {
  const bare = (spaced: string): string => spaced.replace(/\s/g, "");
  return written(readCorrections(setting)?.filter(([own]) => bare(text).includes(bare(own))) ?? []);
}

function indexOf(sentences: Sentence[], [text, repeat]: Correction): number {
  return (
    sentences.flatMap((sentence, index) => (sentence.text === text ? index : []))[repeat] ?? -1
  );
}

function withRows(sentence: Sentence, rows: Row[]): Sentence {
  const isSame = `${rows.map(([form]) => form)}` === `${sentence.words.map(({ form }) => form)}`;
  const blank = { lemma: "_", xpos: "_", feats: "_", misc: "_", start: null, end: null };
  const words = rows.map(([form, upos, head, deprel], index): Word => {
    const own = isSame ? sentence.words[index] : undefined;
    const stale = own?.upos !== upos && { xpos: "_", feats: "_" };
    return { ...blank, ...own, ...stale, id: index + 1, form, upos, head, deprel, deps: "_" };
  });
  const multiwordTokens = isSame ? sentence.multiwordTokens : [];
  return { ...sentence, words, multiwordTokens, emptyNodes: [] };
}

/** A sentence without a correction stays the same object. */
export function corrected(sentences: Sentence[], setting: string | undefined): Sentence[] {
  const all = [...sentences];
  for (const correction of readCorrections(setting) ?? []) {
    const index = indexOf(sentences, correction);
    if (index >= 0) all[index] = withRows(sentences[index] as Sentence, correction[2]);
  }
  return all;
}

/** The setting with one sentence's tree replaced by these words', or with none by its first one. */
export function withCorrection(
  setting: string | undefined,
  sentences: Sentence[],
  index: number,
  words: Word[] | undefined,
): string | undefined {
  const others = (readCorrections(setting) ?? []).filter(
    (correction) => ![index, -1].includes(indexOf(sentences, correction)),
  );
  if (!words) return written(others);
  const { text } = sentences[index] as Sentence;
  const repeat = sentences.slice(0, index).filter((other) => other.text === text).length;
  const rows = words.map(({ form, upos, head, deprel }): Row => [form, upos, head, deprel]);
  return written([...others, [text, repeat, rows]]);
}
