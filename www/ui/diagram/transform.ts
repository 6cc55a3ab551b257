// Changes to a whole layout.

import type { Layout, Point } from "./layout.js";

export function moved(layout: Layout, move: (point: Point) => Point): Layout {
  return {
    ...layout,
    foot: move([0, layout.foot])[1],
    words: layout.words.map((word) => {
      const [x, y] = move([word.x, word.y]);
      return { ...word, x, y };
    }),
    arcs: layout.arcs.map((arc) => {
      const [labelX, y] = move([arc.labelX, arc.y]);
      const routes = arc.routes.map((route) => route.map(move));
      return { ...arc, routes, tip: move(arc.tip), labelX, y };
    }),
    tokens: layout.tokens.map((token) => {
      const [[one, y], [other]] = [move([token.left, token.y]), move([token.right, token.y])];
      return { ...token, left: Math.min(one, other), right: Math.max(one, other), y };
    }),
    connectors: layout.connectors.map((connector) => ({ ...connector, at: move(connector.at) })),
  };
}

export function mirrored(layout: Layout): Layout {
  return { ...moved(layout, ([x, y]) => [layout.width - x, y]), isMirrored: true };
}

export function renumbered(layout: Layout, ids: number[]): Layout {
  const idAt = (place: number): number => ids[place - 1] ?? 0;
  return {
    ...layout,
    words: layout.words.map((word) => ({ ...word, id: idAt(word.id) })),
    arcs: layout.arcs.map((arc) => ({
      ...arc,
      head: idAt(arc.head),
      dependent: idAt(arc.dependent),
    })),
    connectors: layout.connectors.map((connector) => ({
      ...connector,
      word: idAt(connector.word),
    })),
  };
}
