// A tree with its root at the top, and each word centred over its dependents.

import {
  ARROW,
  drawableArcs,
  ID_HEIGHT,
  type Layout,
  MARGIN,
  type Measure,
  type PlacedArc,
  type PlacedWord,
  type Point,
  type Tree,
  WORD_HEIGHT,
} from "./layout.js";

const GAP = 16;
/** From a label's centre to the top of its word. */
const LABEL_RISE = 24;
const LEVEL_HEIGHT = WORD_HEIGHT + ID_HEIGHT + LABEL_RISE + 38;

/** How far a subtree reaches to each side of its top word, at each depth. */
type Outline = [left: number, right: number][];

/** Puts each subtree as near the last as their outlines allow, and centres the row on 0. */
function packed(outlines: Outline[]): { offsets: number[]; outline: Outline } {
  const outline: Outline = [];
  const offsets = outlines.map((next) => {
    const needs = next.map(([left], depth) => (outline[depth]?.[1] ?? -Infinity) + GAP - left);
    const offset = Math.max(0, ...needs);
    next.forEach(([left, right], depth) => {
      outline[depth] = [outline[depth]?.[0] ?? left + offset, right + offset];
    });
    return offset;
  });
  const centre = (offsets.at(-1) ?? 0) / 2;
  return {
    offsets: offsets.map((offset) => offset - centre),
    outline: outline.map(([left, right]) => [left - centre, right - centre]),
  };
}

/** Undefined unless the arcs form a tree, or several. */
export function topDown(tree: Tree, measure: Measure): Layout | undefined {
  const arcs = drawableArcs(tree);
  const arcTo = new Map(arcs.map((arc) => [arc.dependent, arc]));
  const words = tree.words.map(({ form, tag }, index): PlacedWord => {
    const width = Math.max(measure(form, "form"), measure(tag, "tag"));
    return { id: index + 1, form, tag, x: 0, y: MARGIN + LABEL_RISE, width };
  });
  const under = Array.from({ length: words.length + 1 }, (): PlacedWord[] => []);
  for (const word of words) under[arcTo.get(word.id)?.head ?? 0]?.push(word);
  const childrenOf = (id: number): PlacedWord[] => under[id] ?? [];
  const downwards = [...childrenOf(0)];
  for (const { id } of downwards) downwards.push(...childrenOf(id));
  if (arcTo.size < arcs.length || downwards.length < words.length) return undefined;

  const labelWidth = (id: number): number => measure(arcTo.get(id)?.label ?? "", "label");
  const outlines = new Map<number, Outline>();
  const pack = (id: number): Outline => {
    const { offsets, outline } = packed(childrenOf(id).map((it) => outlines.get(it.id) ?? []));
    for (const [at, child] of childrenOf(id).entries()) child.x = offsets[at] ?? 0;
    return outline;
  };
  for (const { id, width } of downwards.toReversed()) {
    const half = Math.max(width, labelWidth(id)) / 2;
    outlines.set(id, [[-half, half], ...pack(id)]);
  }
  const edges = pack(0).flat();
  const left = Math.min(0, ...edges) - MARGIN;
  for (const word of downwards) {
    const head = words[(arcTo.get(word.id)?.head ?? 0) - 1];
    word.x += head ? head.x : -left;
    if (head) word.y = head.y + LEVEL_HEIGHT;
  }
  const placed = arcs.map((arc): PlacedArc => {
    const [head, { id, x, y }] = [words[arc.head - 1], words[arc.dependent - 1] as PlacedWord];
    const at = (rise: number): Point => [x, y - rise];
    const routes: Point[][] = [[at(LABEL_RISE - 9), at(ARROW)]];
    if (head) routes.unshift([[head.x, head.y + WORD_HEIGHT + ID_HEIGHT], at(LABEL_RISE + 10)]);
    return { ...arc, routes, tip: at(0), y: y - LABEL_RISE, labelX: x, labelWidth: labelWidth(id) };
  });
  return {
    width: Math.max(0, ...edges) + MARGIN - left,
    foot: Math.max(0, ...words.map(({ y }) => y)),
    words,
    arcs: placed,
    tokens: [],
    connectors: [],
    isOutOfOrder: true,
  };
}
