// A long tree over several lines. An arc between two lines runs off the edge of each.

import type { Arc } from "../../../pkg/arcstep.js";
import {
  drawableArcs,
  ID_HEIGHT,
  type Layout,
  layOut,
  type Measure,
  type PlacedArc,
  type Point,
  type Tree,
  tokenHeightOf,
  WORD_HEIGHT,
} from "./layout.js";
import { moved } from "./transform.js";

/** A word at each edge stands for those beyond it. Its form keeps room for a connector. */
const EDGE = { form: "0", tag: "" };
const PADDING = 10;
const CONNECTOR_GAP = 11;
/** About what the edges add to a line. */
const EDGES_WIDTH = 90;

interface Line {
  first: number;
  last: number;
  layout: Layout;
  /** For each of the layout's arcs, its index among the tree's. */
  indices: number[];
}

function layOutLine(tree: Tree, arcs: Arc[], first: number, last: number, measure: Measure): Line {
  const has = (id: number): boolean => first <= id && id <= last;
  const place = (id: number): number => id && Math.max(1, Math.min(id, last + 1) - first + 2);
  const own = [...arcs.entries()].filter(([, arc]) => has(arc.dependent) || has(arc.head));
  const line: Tree = {
    words: [EDGE, ...tree.words.slice(first - 1, last), EDGE],
    arcs: own.map(([, { head, dependent, label }]) => ({
      head: place(head),
      dependent: place(dependent),
      label: has(dependent) ? label : "",
    })),
    multiwordTokens: tree.multiwordTokens
      .filter((token) => has(token.first))
      .map((token) => ({ ...token, first: place(token.first), last: place(token.last) })),
  };
  return { first, last, layout: layOut(line, measure), indices: own.map(([index]) => index) };
}

/** Lines of about one length, none of which ends inside a token. `whole` is the tree on one line. */
function linesOf(tree: Tree, whole: Layout, width: number, measure: Measure): Line[] {
  const [arcs, count, lines] = [drawableArcs(tree), tree.words.length, [] as Line[]];
  const endOf = (id: number): number => whole.words[id - 1]?.x ?? 0;
  const mayEnd = (id: number): boolean =>
    !tree.multiwordTokens.some(({ first, last }) => first <= id && id < last);
  for (let first = 1; first <= count; ) {
    const rest = whole.width - endOf(first - 1);
    const even = rest / Math.ceil(rest / Math.max(width - EDGES_WIDTH, 1));
    const ends: number[] = [];
    for (let id = first; id <= count; id++) {
      if (mayEnd(id)) ends.push(id);
      if (ends.length > 0 && endOf(id) - endOf(first - 1) >= even) break;
    }
    let line: Line;
    do line = layOutLine(tree, arcs, first, ends.pop() ?? count, measure);
    while (ends.length > 0 && line.layout.width + 2 * PADDING > width);
    lines.push(line);
    first = line.last + 1;
  }
  return lines;
}

export function wrapped(tree: Tree, whole: Layout, width: number, measure: Measure): Layout {
  const arcs = drawableArcs(tree).map((arc) => ({ ...arc, routes: [] }) as unknown as PlacedArc);
  const all: Layout = { width: 0, foot: 0, words: [], arcs, tokens: [], connectors: [] };
  let top = 0;
  for (const { first, last, indices, layout } of linesOf(tree, whole, width, measure)) {
    const line = moved(layout, ([x, y]) => [x + PADDING, y + top]);
    const connect = (arc: number, word: number, [x, y]: Point): void => {
      all.connectors.push({ arc, word, at: [x + (word < first ? -1 : 1) * CONNECTOR_GAP, y] });
    };
    line.arcs.forEach((piece, at) => {
      const index = indices[at] as number;
      const { head, dependent, label, routes: others } = arcs[index] as PlacedArc;
      const [start = [], end = []] = piece.routes;
      if (dependent < first || dependent > last) {
        const route = [...start.slice(0, 2), end[1] as Point];
        others.push(route);
        connect(index, dependent, end[1] as Point);
        return;
      }
      const isOpen = head !== 0 && (head < first || head > last);
      if (isOpen) connect(index, head, start[1] as Point);
      const routes = [...others, ...(isOpen ? [start.slice(1), end] : piece.routes)];
      arcs[index] = { ...piece, head, dependent, label, routes };
    });
    all.words.push(...line.words.slice(1, -1).map((word, at) => ({ ...word, id: first + at })));
    all.tokens.push(...line.tokens);
    all.width = Math.max(all.width, line.width + 2 * PADDING);
    all.foot = line.foot;
    top = line.foot + WORD_HEIGHT + ID_HEIGHT + tokenHeightOf(line.tokens) + PADDING;
  }
  return { ...all, isOutOfOrder: true };
}
