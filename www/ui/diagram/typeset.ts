// The diagram's fonts, and a sentence laid out in them.

import type { Arc, Sentence } from "../../../pkg/arcstep.js";
import { isRightToLeft } from "./direction.js";
import { type Layout, layOut, type TextKind, type Tree } from "./layout.js";
import { topDown } from "./topDown.js";
import { mirrored, renumbered } from "./transform.js";
import { longUnitsOf, partsOf } from "./units.js";
import { wrapped } from "./wrap.js";

const SERIF =
  "Charter, 'Iowan Old Style', Cambria, 'Noto Serif', Georgia, 'Hiragino Mincho ProN', " +
  "'Yu Mincho', 'Noto Serif CJK JP', serif";
const SANS = "'Helvetica Neue', 'Segoe UI', 'Noto Sans', Arial, sans-serif";

/** As SVG attributes. */
export const fonts: Record<TextKind, { "font-family": string; "font-size": number }> = {
  form: { "font-family": SERIF, "font-size": 20 },
  token: { "font-family": SERIF, "font-size": 14 },
  tag: { "font-family": SANS, "font-size": 11 },
  label: { "font-family": SANS, "font-size": 13 },
};

const contexts = new Map<TextKind, CanvasRenderingContext2D>();

export function measure(text: string, kind: TextKind): number {
  let context = contexts.get(kind);
  if (!context) {
    context = document.createElement("canvas").getContext("2d") as CanvasRenderingContext2D;
    context.font = `${fonts[kind]["font-size"]}px ${fonts[kind]["font-family"]}`;
    context.textRendering = "geometricPrecision";
    contexts.set(kind, context);
  }
  return context.measureText(text).width;
}

/** A CoNLL-U column as it is shown: nothing for `_`. */
export function filled(column: string): string {
  return column === "_" ? "" : column;
}

export function arcsOf({ words }: Sentence): Arc[] {
  return words.flatMap(({ id, head, deprel }) =>
    head === null ? [] : [{ head, dependent: id, label: filled(deprel) }],
  );
}

export function treeOf(sentence: Sentence, arcs: Arc[] = arcsOf(sentence)): Tree {
  const words = sentence.words.map((word) => ({
    form: word.form,
    tag: filled(word.upos),
    parts: partsOf(word),
  }));
  const units = longUnitsOf(sentence);
  const multiwordTokens = units.length > 0 ? units : sentence.multiwordTokens;
  return { words, arcs, multiwordTokens, rightToLeft: isRightToLeft(sentence) };
}

/** Arcs that wrap where they must, arcs on one line, or a tree from the top down. */
export const drawings = ["wrapped", "line", "tree"] as const;
export type Drawing = (typeof drawings)[number];

/** `width` is the most that a wrapped drawing may take. */
export function typeset(tree: Tree, drawing: Drawing = "line", width = Infinity): Layout {
  let layout = drawing === "tree" ? topDown(tree, measure) : undefined;
  if (!layout) {
    layout = layOut(tree, measure);
    if (drawing !== "line" && layout.width > width) layout = wrapped(tree, layout, width, measure);
  }
  if (tree.ids) layout = renumbered(layout, tree.ids);
  return tree.rightToLeft ? mirrored(layout) : layout;
}
