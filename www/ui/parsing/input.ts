// What kind of text the user has given.

import { detectLanguage, type InputFormat, readConllu } from "../../lib/index.js";
import type { Settings } from "../settings.js";

function firstLine(text: string): string {
  return text.match(/^[ \t\ufeff]*([^#\s].*)/m)?.[1] ?? "";
}

/** Whether the text starts with a short row or a relation, as `readTrees` takes them. */
export function isTypedTree(text: string): boolean {
  const line = firstLine(text).slice(0, 500);
  const isRow = /^1(\s+\S+){1,3}\s+\d+\s+\S+\s*$/.test(line);
  // "1 cup of 2 percent" is shaped like a row, so there must be a root or a second row too.
  if (isRow) return /\s0\s+\S+\s*$|^\s*2\s/m.test(text);
  return /^\[?[^\s(]+ ?\(\s*\S.*?-\d+\s*,.+?-\d+\s*\)/.test(line);
}

/** Whether the first line that is no comment has the shape of a CoNLL-U word line. */
export function isConllu(text: string): boolean {
  if (/^\s*#\s*global\.columns\s*=/.test(text)) return true;
  const line = firstLine(text);
  const numbered = /^\d+([-.]\d+)?\s/.test(line);
  return numbered && (line.split("\t").length > 3 || /^(\S+\s+){8}(_|\d\S*:\S+)\s/.test(line));
}

/** Whether the text is a typed tree or CoNLL-U with a head in it, which needs no model. */
export function hasTrees(text: string): boolean {
  if (isTypedTree(text)) return true;
  return isConllu(text) && /^ *\d+((\t[^\t\n]*){5}\t *|([ \u00a0]+\S+){5}[ \u00a0]+)\d/m.test(text);
}

export function inputOf(text: string, params: Settings): InputFormat {
  return isConllu(text) ? "conllu" : (params.input ?? "text");
}

export async function languageOf(text: string): Promise<"en" | "ja"> {
  if (!isConllu(text)) return detectLanguage(text);
  // The tags of CoNLL-U would pass for English.
  const sentences = await readConllu(text);
  return detectLanguage(sentences.map(({ text }) => text).join("\n"));
}
