// The engine's calls to the module that compares meanings.

import type { Comparer, MeaningComparison, Passage } from "../../pkg/meaning.js";
import { onDemand } from "./onDemand.js";

const module = onDemand(
  () => import("../../pkg/meaning.js"),
  new URL("../../pkg/meaning_bg.wasm", import.meta.url),
);

let comparer: Comparer | undefined;

function opened(): Comparer {
  if (!comparer) throw new Error("The lexicons have not been loaded.");
  return comparer;
}

export const meaningEngine = {
  checkPassage: async (text: string, name: string): Promise<void> =>
    (await module()).checkText(text, name),
  async openLexicon(english: Uint8Array, regression: Uint8Array): Promise<void> {
    comparer = new (await module()).Comparer(english, regression);
  },
  addJapaneseLexicon: (lexicon: Uint8Array): void => opened().addJapanese(lexicon),
  compareMeaning: (passages: [Passage, Passage]): MeaningComparison => opened().compare(passages),
};
