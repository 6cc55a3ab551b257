import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { useStrings } from "../strings/index.js";
import { ID_HEIGHT, WORD_HEIGHT } from "./layout.js";

interface Props {
  /** The diagram's own width. */
  width: number;
  /** The point of the diagram to keep in sight. */
  focus?: { x: number; y: number };
  /** Hears how wide a diagram fits at its natural size. */
  onRoom?: (width: number) => void;
  children: ComponentChildren;
}

/** Scales a diagram to the page while its text stays readable, and scrolls it beyond that. */
export function DiagramFrame({ width, focus, onRoom, children }: Props): ComponentChildren {
  const t = useStrings();
  const scroller = useRef<HTMLDivElement>(null);
  const [overflows, setOverflows] = useState(false);
  const [fitted, setFitted] = useState(false);
  const [isTall, setIsTall] = useState(false);
  const { x, y } = focus ?? {};

  useLayoutEffect(() => {
    const element = scroller.current as HTMLDivElement;
    const tellRoom = (): void => {
      const unit = Number.parseFloat(getComputedStyle(element).fontSize) / 16;
      // The frame's width, unlike the scroller's, does not depend on a scroll bar.
      const room = element.parentElement?.clientWidth;
      if (room) onRoom?.(Math.floor(room / unit));
    };
    const observer = new ResizeObserver(() => {
      tellRoom();
      setOverflows(element.scrollWidth > element.clientWidth + 1);
      setIsTall(element.scrollHeight > element.clientHeight + 1);
    });
    tellRoom();
    for (const each of [element, ...element.children]) observer.observe(each);
    return () => observer.disconnect();
  }, [onRoom]);

  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element || x === undefined || y === undefined || !(overflows || isTall)) return;
    const { scrollWidth, scrollHeight, clientWidth, clientHeight, scrollLeft } = element;
    const height = element.querySelector("svg")?.viewBox.baseVal.height ?? 1;
    const centred = (x / width) * scrollWidth - clientWidth / 2;
    const left = Math.abs(centred - scrollLeft) > clientWidth / 5 ? centred : scrollLeft;
    element.scrollTo({
      left,
      top: ((y + WORD_HEIGHT + ID_HEIGHT + 4) / height) * scrollHeight - clientHeight,
    });
  }, [x, y, width, overflows, isTall]);

  return (
    <div class="frame" style={{ "--width": width }}>
      <div
        ref={scroller}
        class={fitted ? "scroller fitted" : "scroller"}
        dir="ltr"
        tabIndex={overflows || isTall ? 0 : undefined}
      >
        {children}
      </div>
      {(overflows || fitted) && (
        <label class="check">
          <input type="checkbox" checked={fitted} onChange={() => setFitted(!fitted)} />
          {t.fit}
        </label>
      )}
    </div>
  );
}
