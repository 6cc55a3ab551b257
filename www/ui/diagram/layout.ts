// Where everything in an arc diagram goes. Pure: text is measured by the caller.

import type { Arc } from "../../../pkg/arcstep.js";

/** Something inside a word, drawn under it: a long unit's short unit. */
export interface Part {
  form: string;
  tag: string;
}

/** A bracket under words: a multiword token, or with a tag a long unit. */
export interface Token {
  first: number;
  last: number;
  form: string;
  tag?: string;
}

export interface Tree {
  /** In order; the first has the id 1. */
  words: { form: string; tag: string; parts?: Part[] }[];
  arcs: Arc[];
  multiwordTokens: Token[];
  /** The ids to show, where they are not the words' places, as with empty nodes among them. */
  ids?: number[];
  rightToLeft?: boolean;
}

export type Point = [x: number, y: number];

export type TextKind = "form" | "tag" | "label" | "token";
export type Measure = (text: string, kind: TextKind) => number;

export interface PlacedWord {
  id: number;
  form: string;
  tag: string;
  /** The centre. */
  x: number;
  /** The top, where the arcs meet it. */
  y: number;
  width: number;
}

export interface PlacedArc extends Arc {
  /** Its lines, from the head on. They break for the label, and between the lines of a diagram. */
  routes: Point[][];
  /** The arrow's point. */
  tip: Point;
  /** The y of its label's centre. */
  y: number;
  labelX: number;
  labelWidth: number;
}

export interface PlacedToken {
  form: string;
  tag?: string;
  left: number;
  right: number;
  /** That of the words above it. */
  y: number;
}

/** Where an arc runs off its line, the number of the word at its other end. */
export interface Connector {
  /** An index into the layout's arcs. */
  arc: number;
  word: number;
  at: Point;
}

export interface Layout {
  width: number;
  /** The y of the lowest words. */
  foot: number;
  words: PlacedWord[];
  arcs: PlacedArc[];
  tokens: PlacedToken[];
  connectors: Connector[];
  /** Whether the words stand in no one row, and so need their numbers. */
  isOutOfOrder?: boolean;
  isMirrored?: boolean;
}

export const CORNER = 7;
export const MARGIN = 12;
export const WORD_HEIGHT = 52;
export const ID_HEIGHT = 15;
export const TOKEN_HEIGHT = 26;
export const TOKEN_TAG_HEIGHT = 15;
/** How far short of its word a line stops for the arrow. */
export const ARROW = 6;
const LEVEL_HEIGHT = 26;
const LOWEST_LEVEL = 28;
const WORD_GAP = 20;
const PART_GAP = 8;
const PORT_GAP = 9;
const LABEL_PADDING = 4;
/** On a very long arc the label stays this near its dependent, so one screen shows both. */
const LABEL_REACH = 320;
/** Line left visible on each side of a label. */
const SHOULDER = CORNER + 2;

/** An arc while it is being placed. Ports are offsets from the centres of its two words. */
interface Span {
  arc: Arc;
  left: number;
  right: number;
  level: number;
  leftPort: number;
  rightPort: number;
  labelWidth: number;
}

export function drawableArcs({ arcs, words }: Tree): Arc[] {
  const exists = (id: number): boolean => id >= 1 && id <= words.length;
  return arcs.filter(
    ({ head, dependent }) =>
      exists(dependent) && (head === 0 || exists(head)) && head !== dependent,
  );
}

/** The room that a line's brackets take under its words. */
export function tokenHeightOf(tokens: PlacedToken[]): number {
  if (tokens.length === 0) return 0;
  return TOKEN_HEIGHT + (tokens.some(({ tag }) => tag) ? TOKEN_TAG_HEIGHT : 0);
}

/** The whole tree on one line. */
export function layOut(tree: Tree, measure: Measure): Layout {
  const exists = (id: number): boolean => id >= 1 && id <= tree.words.length;
  const spans = drawableArcs(tree).map((arc) => ({
    arc,
    left: Math.min(arc.head || arc.dependent, arc.dependent),
    right: Math.max(arc.head, arc.dependent),
    level: 0,
    leftPort: 0,
    rightPort: 0,
    labelWidth: arc.label ? measure(arc.label, "label") + 2 * LABEL_PADDING : 0,
  }));
  const levels = assignLevels(spans, tree.words.length);
  const foot = MARGIN + LOWEST_LEVEL + Math.max(0, levels - 1) * LEVEL_HEIGHT;
  const partWidths = tree.words.map(({ parts = [] }) =>
    parts.map(({ form, tag }) => Math.max(measure(form, "token"), measure(tag, "tag")) + PART_GAP),
  );
  const allParts = partWidths.map((widths) => widths.reduce((sum, width) => sum + width, 0));
  const words = tree.words.map(({ form, tag }, index) => {
    const id = index + 1;
    const meeting = spans.filter(({ left, right }) => left === id || right === id);
    const root = meeting.find(isRoot);
    const width = Math.max(measure(form, "form"), measure(tag, "tag"), assignPorts(id, meeting));
    const rootWidth = root ? root.labelWidth + 2 * Math.abs(root.leftPort) - WORD_GAP : 0;
    return {
      id,
      form,
      tag,
      x: 0,
      y: foot,
      width: Math.max(width, rootWidth, (allParts[index] ?? 0) - PART_GAP),
    };
  });
  const wordAt = (id: number): PlacedWord => words[id - 1] as PlacedWord;
  const tokens = tree.multiwordTokens.filter(({ first, last }) => exists(first) && exists(last));
  for (const { first, last, form } of tokens) {
    const parts = words.slice(first - 1, last);
    const lack = measure(form, "token") - parts.reduce((sum, { width }) => sum + width, 0);
    for (const part of parts) part.width += Math.max(0, lack) / parts.length;
  }
  const width = spaceWords(words, spans);

  const legsOf = (span: Span): [number, number] => [
    wordAt(span.left).x + span.leftPort,
    wordAt(span.right).x + span.rightPort,
  ];
  const arcs = spans.map((span): PlacedArc => {
    const [left, right] = legsOf(span);
    const [from, to] = span.arc.dependent === span.left ? [right, left] : [left, right];
    const obstacles = spans.filter((other) => crosses(other, span)).flatMap(legsOf);
    const { start, end } = widestGap(left, right, obstacles);
    const reach = Math.min((end - start) / 2, LABEL_REACH + span.labelWidth / 2);
    const labelX = to < from ? start + reach : end - reach;
    const y = foot - LOWEST_LEVEL - (span.level - 1) * LEVEL_HEIGHT;
    const gap = (Math.sign(to - from) * span.labelWidth) / 2;
    const last: Point = [to, foot - ARROW];
    // biome-ignore format: a route a line
    const routes: Point[][] = isRoot(span)
      ? [[[to, y + 10], last]]
      : [
          [[from, foot], [from, y], [labelX - gap, y]],
          [[labelX + gap, y], [to, y], last],
        ];
    return { ...span.arc, routes, tip: [to, foot], y, labelX, labelWidth: span.labelWidth };
  });
  const parts = words.flatMap((word, index) => {
    const stretch = (word.width + PART_GAP) / (allParts[index] ?? 1);
    let edge = word.x - word.width / 2;
    return (tree.words[index]?.parts ?? []).map((part, place) => {
      const left = edge;
      edge += (partWidths[index]?.[place] ?? 0) * stretch;
      return { ...part, left, right: edge - PART_GAP, y: foot };
    });
  });
  const brackets = tokens.map((token) => placeToken(token, words));
  return { width, foot, words, arcs, tokens: [...brackets, ...parts], connectors: [] };
}

/** Under those of its words that are on the first one's line. */
export function placeToken({ first, last, form, tag }: Token, words: PlacedWord[]): PlacedToken {
  const { y } = words[first - 1] as PlacedWord;
  const above = words.slice(first - 1, last).filter((word) => word.y === y);
  const edges = above.flatMap(({ x, width }) => [x - width / 2, x + width / 2]);
  return { form, tag, left: Math.min(...edges), right: Math.max(...edges), y };
}

function isRoot(span: Span): boolean {
  return span.arc.head === 0;
}

/** Whether a leg of `other` comes down through the top of `span`. */
function crosses(other: Span, span: Span): boolean {
  const inside = (id: number): boolean => span.left < id && id < span.right;
  return other.level > span.level && (inside(other.left) || inside(other.right));
}

/** Shortest first, each arc one level above those it overlaps. Returns the number of levels. */
function assignLevels(spans: Span[], wordCount: number): number {
  const heightAfter = new Array<number>(wordCount + 1).fill(0);
  const byLength = spans.toSorted((a, b) => a.right - a.left - (b.right - b.left));
  let top = 0;
  for (const span of byLength.filter((span) => !isRoot(span))) {
    span.level = 1 + Math.max(...heightAfter.slice(span.left, span.right));
    heightAfter.fill(span.level, span.left, span.right);
    top = Math.max(top, span.level);
  }
  const roots = spans.filter(isRoot);
  for (const root of roots) root.level = top + 1;
  return roots.length > 0 ? top + 1 : top;
}

/** Spreads the legs at one word, the tallest innermost, so that none cross. Returns their width. */
function assignPorts(id: number, meeting: Span[]): number {
  const order = (span: Span): number =>
    isRoot(span) ? 0 : (span.right === id ? -1 : 1) / span.level;
  const width = Math.max(0, meeting.length - 1) * PORT_GAP;
  meeting
    .toSorted((a, b) => order(a) - order(b))
    .forEach((span, index) => {
      const port = index * PORT_GAP - width / 2;
      if (span.left === id) span.leftPort = port;
      if (span.right === id) span.rightPort = port;
    });
  return width;
}

/** Puts each word as far left as its neighbour and the labels allow. Returns the whole width. */
function spaceWords(words: PlacedWord[], spans: Span[]): number {
  const crossed = new Set(spans.filter((span) => spans.some((other) => crosses(other, span))));
  let edge = MARGIN - WORD_GAP;
  for (const word of words) {
    word.x = edge + WORD_GAP + word.width / 2;
    for (const span of spans) {
      if (isRoot(span) || span.left >= word.id) continue;
      const start = (words[span.left - 1] as PlacedWord).x + span.leftPort;
      const end = start + span.labelWidth + 2 * SHOULDER;
      if (span.right === word.id) word.x = Math.max(word.x, end - span.rightPort);
      // No leg comes down between two neighbours, so a crossed arc's label can always go there.
      if (crossed.has(span) && span.left + 1 === word.id) {
        word.x = Math.max(word.x, end + word.width / 2);
      }
    }
    edge = word.x + word.width / 2;
  }
  return Math.max(edge, 0) + MARGIN;
}

function widestGap(
  left: number,
  right: number,
  obstacles: number[],
): { start: number; end: number } {
  const stops = obstacles.filter((x) => left < x && x < right).sort((a, b) => a - b);
  let widest = { start: left, end: left };
  let start = left;
  for (const end of [...stops, right]) {
    if (end - start > widest.end - widest.start) widest = { start, end };
    start = end;
  }
  return widest;
}
