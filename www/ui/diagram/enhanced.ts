// The enhanced graph, with the empty nodes among the words under ids such as 8.1.

import type { Arc, Sentence, Word } from "../../../pkg/arcstep.js";
import type { Tree } from "./layout.js";
import { arcsOf, filled, treeOf } from "./typeset.js";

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

/** With `basic`, the basic tree too, and of the graph only the arcs that it adds to that. */
export function enhancedTreeOf(sentence: Sentence, basic = false): Tree {
  const nodes = nodesOf(sentence);
  const places = new Map(["0", ...nodes.map(({ name }) => name)].map((name, at) => [name, at]));
  const placeOf = (name: string | number): number => places.get(`${name}`) ?? -1;
  const arcs = nodes.flatMap(({ deps, head: basicHead }, index) => {
    const byHead = new Map<number, Arc>();
    for (const [, name = "", label = ""] of deps.matchAll(/([\d.]+):([^|]+)/g)) {
      const head = placeOf(name);
      const labels = [byHead.get(head)?.label, label].filter(Boolean).join(", ");
      byHead.set(head, { head, dependent: index + 1, label: labels });
    }
    if (basic && basicHead !== null) byHead.delete(placeOf(basicHead));
    return [...byHead.values()];
  });
  for (const { head, dependent, label } of basic ? arcsOf(sentence) : []) {
    arcs.push({ head: placeOf(head), dependent: placeOf(dependent), label });
  }
  const tree = treeOf({ ...sentence, words: nodes }, arcs);
  const multiwordTokens = sentence.multiwordTokens.map((token) => {
    return { ...token, first: placeOf(token.first), last: placeOf(token.last) };
  });
  return { ...tree, multiwordTokens, ids: nodes.map(({ name }) => Number(name)) };
}

export function hasEnhanced({ words, emptyNodes }: Sentence): boolean {
  return emptyNodes.length > 0 || words.some(({ deps }) => deps !== "_");
}
