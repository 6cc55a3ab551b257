// What kind of text the user has given.

import { detectLanguage, type InputFormat, readConllu } from "../../lib/index.js";
import type { Settings } from "../settings.js";

/** Whether the first line that is no comment has the shape of a CoNLL-U word line. */
export function isConllu(text: string): boolean {
  if (/^\s*#\s*global\.columns\s*=/.test(text)) return true;
  const line = text.match(/^[ \t\ufeff]*([^#\s].*)/m)?.[1] ?? "";
  const numbered = /^\d+([-.]\d+)?\s/.test(line);
  return numbered && (line.split("\t").length > 3 || /^(\S+\s+){8}_\s/.test(line));
}

/** Whether the text is CoNLL-U with a head in it, which needs no model. */
export function hasTrees(text: string): boolean {
  return isConllu(text) && /^ *\d+((\t[^\t\n]*){5}\t *|( +\S+){5} +)\d/m.test(text);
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
