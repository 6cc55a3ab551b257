// Text in a language that has no model yet. The browser knows where the sentences and words of
// most scripts end, those without spaces too.

import type { InputFormat } from "../../../../pkg/annotate.js";

/** Each sentence as its words and the spaces between them; an empty one ends a paragraph. */
export function segments(text: string, format: InputFormat): string[][] {
  const split = (whole: string, by: Intl.Segmenter): string[] =>
    Array.from(by.segment(whole), ({ segment }) => segment);
  const clean = text.replaceAll("\ufeff", "").normalize();
  const lines = clean.split(/\r*\n|[\r\u0085\u2028\u2029]/).map((line) => line.trim());
  if (format === "tokens") return lines.map((line) => line.split(/(\s+)/));
  const words = new Intl.Segmenter(undefined, { granularity: "word" });
  const sentences = new Intl.Segmenter(undefined, { granularity: "sentence" });
  // A line that starts in lower case only continues the one above.
  const unwrapped = lines.join("\n").replace(/(?<=.)\n(?=\p{Ll})/gu, " ");
  const found =
    format === "lines"
      ? lines
      : unwrapped.split("\n").flatMap((line) => (line ? split(line, sentences) : [""]));
  return found.map((sentence) => split(sentence, words));
}

const ENGLISH = /^(the|of|and|to|is|was|that|with|for|you|it|this|are|have|she|he|not|my|we)$/i;
const SAMPLE = 20_000;
/** So few words need not hold a common one. */
const FEW_WORDS = 8;
const LEAST_ENGLISH_SHARE = 0.08;

/** The built-in model that may suit a text, or "": a first guess, which needs no download. */
export function modelFor(text: string, format: InputFormat): string {
  const start = text.slice(0, format === "conllu" ? 10 * SAMPLE : SAMPLE);
  const forms = (): string[] => start.match(/(?<=^\d+\t)[^\t]+/gm) ?? [];
  const sample = format === "conllu" ? forms().join(" ") : start;
  const count = (pattern: RegExp): number => sample.match(pattern)?.length ?? 0;
  if (count(/[\p{Script=Hiragana}\p{Script=Katakana}]/gu) * 10 > count(/\p{L}/gu)) return "ja";
  const words = sample.match(/\p{L}+/gu) ?? [];
  const common = words.filter((word) => ENGLISH.test(word)).length;
  const isShort = words.length <= FEW_WORDS && count(/[a-z]/gi) === count(/\p{L}/gu);
  return isShort || common >= LEAST_ENGLISH_SHARE * words.length ? "en" : "";
}
