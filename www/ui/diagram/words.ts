import type { Arc, Sentence, Word } from "../../lib/index.js";
import { isolated } from "./direction.js";

export function formOf(sentence: Sentence, id: number): string {
  return id === 0 ? "ROOT" : (sentence.words[id - 1]?.form ?? "");
}

/** A word's form, with its number where the form alone could mean another word. */
export function distinctForm(sentence: Sentence, id: number): string {
  const name = formOf(sentence, id);
  const isShared = sentence.words.some((word) => word.form === name && word.id !== id);
  return isShared ? `${name} (${id})` : name;
}

export function relationText(sentence: Sentence, { head, dependent, label }: Arc): string {
  return `${label}(${[head, dependent].map((id) => isolated(formOf(sentence, id))).join(", ")})`;
}

/**
 * Names each word by its place among the sentence's letters, so that the words of two parsers
 * match even where they split the text differently. The first name is ROOT's.
 */
function placesOf({ words }: Sentence): string[] {
  let offset = 0;
  const places = words.map(({ form }) => {
    offset += form.replace(/\s/g, "").length;
    return `${offset} ${form}`;
  });
  return ["", ...places];
}

export interface Difference {
  word: Word;
  /** The same word in the other tree, if that has it. */
  other: Word | undefined;
}

/** The words of `tree` that `otherTree` lacks, or gives another head or label. */
export function differences(tree: Sentence, otherTree: Sentence): Difference[] {
  const [places, otherPlaces] = [placesOf(tree), placesOf(otherTree)];
  const others = new Map(otherTree.words.map((word) => [otherPlaces[word.id], word]));
  return tree.words
    .map((word) => ({ word, other: others.get(places[word.id]) }))
    .filter(
      ({ word, other }) =>
        other?.deprel !== word.deprel || otherPlaces[other.head ?? -1] !== places[word.head ?? -1],
    );
}

export function differingIds(tree: Sentence, otherTree: Sentence): Set<number> {
  return new Set(differences(tree, otherTree).map(({ word }) => word.id));
}
