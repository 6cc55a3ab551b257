import type { Sentence } from "../../../pkg/arcstep.js";

const RIGHT_TO_LEFT =
  /(?=\p{L})[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/gu;

const known = new WeakMap<Sentence, boolean>();

export function isRightToLeft(sentence: Sentence): boolean {
  if (!known.has(sentence)) {
    const text = sentence.words.map(({ form }) => form).join("");
    const count = (letters: RegExp): number => text.match(letters)?.length ?? 0;
    known.set(sentence, 2 * count(RIGHT_TO_LEFT) > count(/\p{L}/gu));
  }
  return known.get(sentence) === true;
}

export function directionOf(sentence: Sentence): "ltr" | "rtl" {
  return isRightToLeft(sentence) ? "rtl" : "ltr";
}

/** Keeps a word in its place, whatever its own direction and that of its neighbours. */
export function isolated(text: string): string {
  return text.search(RIGHT_TO_LEFT) < 0 ? text : `\u2068${text}\u2069`;
}

/** Pieces of text in the sentence's direction, in whatever text they stand. */
export function inOrder(sentence: Sentence, pieces: string[]): string {
  if (!isRightToLeft(sentence)) return pieces.map(isolated).join(" ");
  return `\u2067${pieces.join("\u200f ")}\u2069`;
}
