// Moves each word from where it was drawn to where it is now.

import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { boxIn } from "../diagram/boxIn.js";

const TIMING = { duration: 380, easing: "ease-in-out" };

interface Spot {
  chip: HTMLElement;
  row: Element | null;
  x: number;
  y: number;
}

/** `scene` names what is shown, and `state` the moment in it. A new scene just appears. */
export function useWordAnimation(scene: unknown, state: unknown): RefObject<HTMLDivElement | null> {
  const panel = useRef<HTMLDivElement>(null);
  const drawn = useRef({ scene, state, spots: new Map<string, Spot>() });

  useLayoutEffect(() => {
    const element = panel.current as HTMLDivElement;
    for (const animation of element.getAnimations({ subtree: true })) animation.cancel();
    for (const ghost of element.querySelectorAll(".ghost")) ghost.remove();
    const before = drawn.current;
    const still = matchMedia("(prefers-reduced-motion: reduce)").matches;
    const spots = still ? new Map<string, Spot>() : measure(element);
    drawn.current = { scene, state, spots };
    if (still || before.scene !== scene) return;

    const at = ({ x, y }: Spot, rise = 0): Keyframe => ({ translate: `${x}px ${y - rise}px` });
    const rows = new Set<Element>();
    for (const [id, from] of before.spots) {
      const to = spots.get(id);
      if (!to) {
        // A word that has only scrolled out of sight has not left.
        if (from.chip.isConnected) continue;
        fly(element, from.chip, [at(from), { ...at(from, 48), opacity: 0 }]);
      } else if (to.row !== from.row) {
        // The rows clip their words, so a copy makes the crossing.
        fly(element, to.chip, [at(from), at(to)]);
        to.chip.animate({ opacity: [0, 0] }, TIMING);
      } else if (to.x !== from.x && to.row && !rows.has(to.row)) {
        rows.add(to.row);
        to.row.animate({ translate: [`${from.x - to.x}px`, "0"] }, TIMING);
      }
    }
  }, [scene, state]);
  return panel;
}

/** The words in sight on the stack and in the queue. */
function measure(panel: HTMLElement): Map<string, Spot> {
  const spots = new Map<string, Spot>();
  for (const region of panel.querySelectorAll(":is(.stack, .queue) > section")) {
    const frame = boxIn(panel, region);
    for (const chip of region.querySelectorAll("li")) {
      const { left, right, top } = boxIn(panel, chip);
      const inSight = right > frame.left && left < frame.right;
      const spot = { chip, row: chip.parentElement, x: left, y: top };
      if (inSight) spots.set(chip.dataset.id ?? "", spot);
    }
  }
  return spots;
}

function fly(panel: HTMLElement, chip: HTMLElement, keyframes: Keyframe[]): void {
  const ghost = document.createElement("span");
  ghost.className = `ghost ${chip.className}`;
  ghost.ariaHidden = "true";
  Object.assign(ghost.dataset, { id: chip.dataset.id, form: chip.textContent });
  panel.append(ghost);
  ghost.animate(keyframes, TIMING).onfinish = () => ghost.remove();
}
