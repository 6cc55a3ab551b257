import type { Step } from "../../../lib/index.js";

export const COLUMN = 78;
export const NODE = 58;
/** The y of the first row's centre. */
export const TOP = 32;
/** A wider beam's further hypotheses are only in the table. */
export const MOST_ROWS = 32;
const ROW = 21;
const NODE_HEIGHT = 17;
const CUTOFF_GAP = 9;

export function xOf(step: number): number {
  return step * COLUMN - NODE / 2 + 8;
}

/** A place counts through the beam and on into the dropped candidates. */
export function yOf(steps: Step[], step: number, place: number): number {
  const kept = steps[step - 1]?.beam.length ?? 1;
  if (place < kept) return TOP + ROW * Math.min(place, MOST_ROWS - 1);
  return TOP + ROW * (Math.min(kept, MOST_ROWS) + place - kept) + CUTOFF_GAP;
}

export function cutoffY(steps: Step[], step: number): number {
  return yOf(steps, step, steps[step - 1]?.beam.length ?? 1) - (ROW + CUTOFF_GAP) / 2;
}

export function heightOf(steps: Step[]): number {
  const ends = steps.map(({ beam, dropped }, index) =>
    yOf(steps, index + 1, beam.length + dropped.length),
  );
  return Math.max(TOP, ...ends) - NODE_HEIGHT / 2;
}

export function nodeBox(
  steps: Step[],
  step: number,
  place: number,
): Record<"x" | "y" | "width" | "height" | "rx", number> {
  const [x, y] = [xOf(step) - NODE / 2, yOf(steps, step, place) - NODE_HEIGHT / 2];
  return { x, y, width: NODE, height: NODE_HEIGHT, rx: 3 };
}

/** The curve to a place from its parent in the step before. */
export function edge(steps: Step[], step: number, parent: number, place: number): string {
  const [left, right] = [xOf(step - 1) + NODE / 2, xOf(step) - NODE / 2];
  const [from, to, middle] = [yOf(steps, step - 1, parent), yOf(steps, step, place), left + 10];
  return `M${left} ${from}C${middle} ${from} ${middle} ${to} ${right} ${to}`;
}
