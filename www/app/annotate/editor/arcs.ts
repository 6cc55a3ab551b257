// What the editor draws, worked out from a view.

import type { Arc, ArcChoice, Dispute, Sentence, View, Word } from "../../../../pkg/annotate.js";
import type { Layout } from "../../../ui/diagram/layout.js";
import { arcsOf, filled, typeset } from "../../../ui/diagram/typeset.js";
import type { Selection } from "../work/Queue.js";

/** An arc with less confidence than this stands out. */
const DOUBTFUL = 0.7;

const RIGHT_TO_LEFT =
  /(?=\p{L})[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/gu;

export function isRightToLeft({ words }: Sentence): boolean {
  const text = words.map(({ form }) => form).join("");
  return 2 * (text.match(RIGHT_TO_LEFT)?.length ?? 0) > (text.match(/\p{L}/gu)?.length ?? 0);
}

export function mirrored(layout: Layout): Layout {
  const flip = (x: number): number => layout.width - x;
  return {
    ...layout,
    words: layout.words.map((word) => ({ ...word, x: flip(word.x) })),
    arcs: layout.arcs.map((arc) => {
      return { ...arc, from: flip(arc.from), to: flip(arc.to), labelX: flip(arc.labelX) };
    }),
    tokens: layout.tokens.map((token) => {
      return { ...token, left: flip(token.right), right: flip(token.left) };
    }),
  };
}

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

export function hasEnhanced({ words, emptyNodes }: Sentence): boolean {
  return emptyNodes.length > 0 || words.some(({ deps }) => deps !== "_");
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

/** The words and the empty nodes in order, each with its id as its name. */
export function nodesOf(sentence: Sentence): (Word & { name: string })[] {
  const empty = sentence.emptyNodes.map(({ after, index, columns }) => {
    const [
      form = "_",
      lemma = "_",
      upos = "_",
      xpos = "_",
      feats = "_",
      ,
      ,
      deps = "_",
      misc = "_",
    ] = columns;
    const word: Word = {
      ...{ id: 0, form: `[${filled(form)}]`, lemma, upos, xpos, feats, deps, misc },
      ...{ head: null, deprel: "_", start: null, end: null },
    };
    return { ...word, name: `${after}.${index}`, after };
  });
  const words = sentence.words.map((word) => ({ ...word, name: `${word.id}`, after: word.id }));
  return [...words, ...empty].sort((a, b) => a.after - b.after);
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

/** The enhanced graph, with the empty nodes among the words under ids such as 8.1. */
export function typesetEnhanced(sentence: Sentence): Layout {
  const nodes = nodesOf(sentence);
  const names = ["0", ...nodes.map(({ name }) => name)];
  const arcs = nodes.flatMap(({ deps }, index) => {
    const byHead = new Map<number, Arc>();
    for (const [, name = "", label = ""] of deps.matchAll(/([\d.]+):([^|]+)/g)) {
      const head = names.indexOf(name);
      const labels = [byHead.get(head)?.label, label].filter(Boolean).join(", ");
      byHead.set(head, { head, dependent: index + 1, label: labels });
    }
    return [...byHead.values()];
  });
  const layout = typeset({ ...sentence, words: nodes, multiwordTokens: [] }, arcs);
  const idAt = (place: number): number => Number(names[place]);
  return {
    ...layout,
    words: layout.words.map((word) => ({ ...word, id: idAt(word.id) })),
    arcs: layout.arcs.map((arc) => ({
      ...arc,
      head: idAt(arc.head),
      dependent: idAt(arc.dependent),
    })),
  };
}
