// Dragging a word onto its head.

import type { ComponentChildren } from "preact";
import { useRef, useState } from "preact/hooks";

/** A pointer that moves fewer pixels than this has clicked. */
const DRAG_DISTANCE = 8;
/** In pixels. */
const EDGE = 40;

interface Drag {
  word: number;
  from: [number, number];
  to: [number, number];
  over?: number;
}

/** The word under a point, or 0 over the button that stands for ROOT. */
function wordAt(x: number, y: number): number | undefined {
  const target = document.elementFromPoint(x, y)?.closest<HTMLElement>("[data-word], [data-root]");
  return target ? Number(target.dataset.word ?? 0) : undefined;
}

/** Scrolls a wide diagram while a drag is near its edge. */
function scrollTowards(scroller: Element, x: number): void {
  const { left, right } = scroller.getBoundingClientRect();
  const depth = Math.max(0, x - right + EDGE) - Math.max(0, left + EDGE - x);
  scroller.scrollBy({ left: Math.min(Math.max(depth, -EDGE), EDGE) / 3, behavior: "instant" });
}

interface WordDrag {
  drag: Drag | undefined;
  startDrag: (event: PointerEvent, word: number) => void;
  /** Whether the click that is arriving ends a drag. */
  wasDragged: () => boolean;
  /** The line that follows the pointer. */
  thread: ComponentChildren;
}

export function useWordDrag(attach: (word: number, head: number) => void): WordDrag {
  const [drag, setDrag] = useState<Drag>();
  const dragged = useRef(false);

  const startDrag = (event: PointerEvent, word: number): void => {
    const { clientX, clientY, button, target } = event;
    dragged.current = false;
    if (button !== 0) return;
    const listening = new AbortController();
    const scroller = (target as Element).closest(".scroller") as Element;
    const start = clientX + scroller.scrollLeft;
    let [x, y] = [clientX, clientY];
    const follow = (): void => {
      if (listening.signal.aborted) return;
      scrollTowards(scroller, x);
      const from = start - scroller.scrollLeft;
      setDrag({ word, from: [from, clientY], to: [x, y], over: wordAt(x, y) });
      requestAnimationFrame(follow);
    };
    const onMove = (move: PointerEvent): void => {
      [x, y] = [move.clientX, move.clientY];
      if (dragged.current || Math.hypot(x - clientX, y - clientY) <= DRAG_DISTANCE) return;
      dragged.current = true;
      follow();
    };
    const onEnd = ({ type, clientX: x, clientY: y }: PointerEvent): void => {
      listening.abort();
      setDrag(undefined);
      const head = dragged.current && type === "pointerup" ? wordAt(x, y) : undefined;
      if (head === word) dragged.current = false;
      else if (head !== undefined) attach(word, head);
    };
    addEventListener("pointermove", onMove, listening);
    addEventListener("pointerup", onEnd, listening);
    addEventListener("pointercancel", onEnd, listening);
  };

  const thread = drag && (
    <svg class="thread" aria-hidden="true">
      <path
        d={`M${drag.from}Q${(drag.from[0] + drag.to[0]) / 2} ${drag.from[1] - 60} ${drag.to}`}
      />
    </svg>
  );
  return { drag, startDrag, wasDragged: () => dragged.current, thread };
}
