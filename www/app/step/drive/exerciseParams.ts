import { type Sentence, type SystemName, toConllu } from "../../../lib/index.js";
import type { Params } from "../../state/address.js";

/** An exercise that carries its own tree, so it needs no model and no later model changes it. */
export function exerciseParams(sentence: Sentence, system: SystemName): Params {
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
  const text = toConllu([{ ...sentence, words, comments: [`# text = ${sentence.text}`] }]);
  return { mode: "drive", system, text };
}
