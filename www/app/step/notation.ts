// States and arcs as a textbook's tables write them.

import type { Arc, Configuration, Prediction, Sentence } from "../../lib/index.js";
import { formOf } from "../shared/words.js";

export function arcText(sentence: Sentence, { head, dependent }: Arc): string {
  const [from, to] = [formOf(sentence, head), formOf(sentence, dependent)];
  return head < dependent ? `${from} → ${to}` : `${to} ← ${from}`;
}

export function tripleText({ i, h, j }: Prediction): string {
  return `⟨${i}, ${h}, ${j}⟩`;
}

/** Each stack's top `most` words. */
export function stackText(sentence: Sentence, { stacks }: Configuration, most: number): string {
  const texts = stacks.map(({ words }) => {
    const forms = words.slice(-most).map((id) => formOf(sentence, id));
    return `[${words.length > most ? "… " : ""}${forms.join(" ")}]`;
  });
  return texts.join(" ");
}

/** The queue's first `most` words. */
export function queueText(sentence: Sentence, { queue }: Configuration, most: number): string {
  const forms = queue.slice(0, most).map((id) => formOf(sentence, id));
  return `[${forms.join(" ")}${queue.length > most ? " …" : ""}]`;
}
