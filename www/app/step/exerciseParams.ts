import { type Sentence, type SystemName, toConllu } from "../../lib/index.js";
import type { Params } from "../state/address.js";

/** The tree as CoNLL-U, with only what an exercise needs. */
export function exerciseText(sentence: Sentence, system: SystemName): string {
  const marks = (misc: string): string[] =>
    misc
      .split("|")
      .filter((item) => system === "joint" && /^(LUWBILabel|LUWUPOS|SpaceAfter)=/.test(item));
  const words = sentence.words.map((word) => ({
    ...word,
    lemma: "_",
    feats: "_",
    misc: marks(word.misc).join("|") || "_",
  }));
  return toConllu([{ ...sentence, words, comments: [`# text = ${sentence.text}`] }]);
}

/** An exercise that carries its own tree, so it needs no model and no later model changes it. */
export function exerciseParams(sentence: Sentence, system: SystemName): Params {
  return { mode: "drive", system, text: exerciseText(sentence, system) };
}
