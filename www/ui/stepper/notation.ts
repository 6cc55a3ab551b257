// States and arcs as a textbook's tables write them.

import type { Arc, Configuration, Prediction, Sentence, Trace } from "../../lib/index.js";
import { inOrder, isRightToLeft } from "../diagram/direction.js";
import { spelling } from "../diagram/units.js";
import { formOf } from "../diagram/words.js";

/** A word, or the long unit that it heads in a state. */
export function itemText(sentence: Sentence, id: number, state?: Configuration): string {
  const unit = state?.units.find(({ first, last }) => first <= id && id <= last);
  if (!unit) return formOf(sentence, id);
  // Just after ShSUW, the unit's last word is still an item of its own.
  const apart = state?.stacks[1]?.words[1];
  if (apart !== unit.last) return spelling(sentence, unit.first, unit.last);
  return id === apart ? formOf(sentence, id) : spelling(sentence, unit.first, unit.last - 1);
}

/** The arcs that the action numbered `step` built. */
export function arcsAt({ steps }: Pick<Trace, "steps">, step: number): Arc[] {
  return steps[step - 1]?.state.arcs.slice(steps[step - 2]?.state.arcs.length ?? 0) ?? [];
}

/** With a state, its ends are that state's items. */
export function arcText(
  sentence: Sentence,
  { head, dependent }: Arc,
  state?: Configuration,
): string {
  const [from, to] = [itemText(sentence, head, state), itemText(sentence, dependent, state)];
  const [onwards, back] = isRightToLeft(sentence) ? ["←", "→"] : ["→", "←"];
  return inOrder(sentence, head < dependent ? [from, onwards, to] : [to, back, from]);
}

export function tripleText({ i, h, j }: Prediction): string {
  return `⟨${i}, ${h}, ${j}⟩`;
}

/** Each stack's top `most` words. */
export function stackText(sentence: Sentence, state: Configuration, most: number): string {
  const texts = state.stacks.map(({ words }) => {
    const forms = words.slice(-most).map((id) => itemText(sentence, id, state));
    return `[${inOrder(sentence, words.length > most ? ["…", ...forms] : forms)}]`;
  });
  return texts.join(" ");
}

/** The queue's first `most` words. */
export function queueText(sentence: Sentence, { queue }: Configuration, most: number): string {
  const forms = queue.slice(0, most).map((id) => formOf(sentence, id));
  return `[${inOrder(sentence, queue.length > most ? [...forms, "…"] : forms)}]`;
}
