import type { RefObject } from "preact";
import { useLayoutEffect } from "preact/hooks";

/** In pixels. */
const LEAST_ROOM = 110;
const MARGIN = 10;

/**
 * Sets `--room` on a stage: the height that its diagram may take, if the state and the controls under
 * it are to end on the page's first screen. Within a `scene` it only shrinks, so steps do not jump.
 */
export function useScreenRoom(
  stage: RefObject<HTMLElement | null>,
  isOn: boolean,
  scene: unknown,
): void {
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new scene starts afresh
  useLayoutEffect(() => {
    const element = stage.current;
    if (!element || !isOn) return;
    let [room, top] = [Infinity, 0];
    const fit = (): void => {
      const diagram = element.querySelector(".scroller")?.getBoundingClientRect();
      if (!diagram) return;
      const parts = [...element.querySelectorAll(".state, .playback, .choices")];
      const boxes = parts.map((part) => part.getBoundingClientRect());
      const under = boxes.filter(({ top }) => top >= diagram.bottom - 1);
      const bottom = Math.max(diagram.bottom, ...under.map(({ bottom }) => bottom)) + scrollY;
      const free = Math.max(LEAST_ROOM, innerHeight - MARGIN - bottom + diagram.height);
      if (Math.abs(diagram.top + scrollY - top) > 1)
        [room, top] = [Infinity, diagram.top + scrollY];
      if (free > room - 1) return;
      room = Math.floor(free);
      element.style.setProperty("--room", `${room}px`);
    };
    const refit = (): void => {
      room = Infinity;
      fit();
    };
    // A change of size from within an observer's own callback would be reported as a loop.
    const observer = new ResizeObserver(() => requestAnimationFrame(() => isLive && fit()));
    let isLive = true;
    fit();
    for (const each of [element, document.body]) observer.observe(each);
    addEventListener("resize", refit);
    return () => {
      isLive = false;
      observer.disconnect();
      removeEventListener("resize", refit);
      element.style.removeProperty("--room");
    };
  }, [stage, isOn, scene]);
}
