// The two levels of a Japanese sentence, as a joint model writes them in MISC.

import type { Sentence, Word } from "../../../pkg/arcstep.js";
import type { Part, Token } from "./layout.js";

function miscValue({ misc }: Word, key: string): string | undefined {
  const item = misc.split("|").find((item) => item.startsWith(`${key}=`));
  return item?.slice(key.length + 1);
}

function unescaped(text: string): string {
  return text.replace(/%(25|7C|3D|2C|20)/g, decodeURIComponent);
}

/** The short units that a long unit lists. */
export function partsOf(word: Word): Part[] {
  const tags = miscValue(word, "SUWTags")?.split(",") ?? [];
  const forms = miscValue(word, "SUWForms")?.split(",") ?? [];
  return forms.map((form, index) => ({ form: unescaped(form), tag: unescaped(tags[index] ?? "") }));
}

/** The text of the words with these ids and all between. */
export function spelling({ words }: Sentence, first: number, last: number): string {
  const spaced = (word: Word): boolean => word.id < last && miscValue(word, "SpaceAfter") !== "No";
  const forms = words.slice(first - 1, last).map((word) => word.form + (spaced(word) ? " " : ""));
  return forms.join("");
}

/** The long units that short units are marked with. */
export function longUnitsOf(sentence: Sentence): Token[] {
  const units: Omit<Token, "form">[] = [];
  for (const word of sentence.words) {
    const [tag, open] = [miscValue(word, "LUWUPOS"), units.at(-1)];
    if (tag) units.push({ first: word.id, last: word.id, tag });
    else if (open && miscValue(word, "LUWBILabel") === "I") open.last = word.id;
  }
  return units.map((unit) => ({ ...unit, form: spelling(sentence, unit.first, unit.last) }));
}
