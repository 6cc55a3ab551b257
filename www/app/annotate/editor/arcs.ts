// What the editor draws, worked out from a view.

import type { Arc, ArcChoice, Dispute, Sentence, View, Word } from "../../../../pkg/annotate.js";
import { hasEnhanced } from "../../../ui/diagram/enhanced.js";
import { arcsOf } from "../../../ui/diagram/typeset.js";
import type { Selection } from "../work/Queue.js";

/** An arc with less confidence than this stands out. */
const DOUBTFUL = 0.7;

export function isPinned({ proposed, sentence }: View, id: number): boolean {
  return sentence?.words[id - 1]?.head != null && !proposed[id - 1]?.includes("head");
}

/** The words whose proposed arcs are doubtful, the most doubtful first. */
export function doubtfulWords({ sentence, confidence }: View): Word[] {
  const of = ({ id }: Word): number => confidence[id - 1] ?? 1;
  const doubtful = sentence?.words.filter((word) => word.head !== null && of(word) < DOUBTFUL);
  return doubtful?.sort((a, b) => of(a) - of(b)) ?? [];
}

/** The arcs that the parser offers a word, apart from the one that it has. */
export function alternatives({ choices }: View, word: Word): ArcChoice[] {
  const differs = ({ head, deprel }: ArcChoice): boolean =>
    head !== word.head || deprel !== word.deprel;
  return (choices[word.id - 1] ?? []).filter(differs).slice(0, 3);
}

/** Whether the word is a reason for which the search lists its sentence. */
export function isFound(word: Word, { field, query }: Selection): boolean {
  const { form, lemma, upos, xpos, feats, deprel } = word;
  const values = {
    form: [form],
    lemma: [lemma],
    tag: [upos, xpos, ...feats.split("|")],
    label: [deprel, deprel.replace(/:.*/, "")],
  };
  const searched = field === "any" ? Object.values(values).flat() : values[field];
  return searched.some((value) => value.toLowerCase() === query.trim().toLowerCase());
}

/** Whether the sentence has an enhanced graph in which the word does not hang from its basic head. */
export function departsFromBasic(sentence: Sentence, { head, deprel, deps }: Word): boolean {
  const [relation] = deprel.split(":");
  const hasArc = deps.split("|").some((arc) => `${arc}:`.startsWith(`${head}:${relation}:`));
  return head !== null && deprel !== "_" && hasEnhanced(sentence) && !hasArc;
}

export function itemsOf(cell: string): string[] {
  return cell.split("|").filter((item) => item !== "" && item !== "_");
}

/** The basic arcs, and beside each that two annotators dispute the other one's. */
export function rivalArcs(sentence: Sentence, disputes: Dispute[]): Arc[] {
  return arcsOf(sentence).flatMap((arc) => {
    const dispute = disputes.find(
      ({ word, column }) => word === arc.dependent && column === "head",
    );
    const [one, other] = (dispute?.values ?? []).map((value, side) => {
      const [head = "", label = ""] = value.split(/:(.*)/);
      return { ...arc, head: Number(head), label: `${"AB"[side]}: ${label}` };
    });
    if (!one || !other || ![one, other].every(({ head }) => head <= sentence.words.length))
      return arc;
    return one.head === other.head
      ? { ...one, label: `${one.label} / ${other.label}` }
      : [one, other];
  });
}
