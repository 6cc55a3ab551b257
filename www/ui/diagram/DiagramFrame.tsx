import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { useStrings } from "../strings/index.js";

interface Props {
  /** The diagram's own width. */
  width: number;
  /** The x in the diagram to keep in sight. */
  focus?: number;
  children: ComponentChildren;
}

/** Scales a diagram to the page while its text stays readable, and scrolls it beyond that. */
export function DiagramFrame({ width, focus, children }: Props): ComponentChildren {
  const t = useStrings();
  const scroller = useRef<HTMLDivElement>(null);
  const [overflows, setOverflows] = useState(false);
  const [fitted, setFitted] = useState(false);

  useLayoutEffect(() => {
    const element = scroller.current as HTMLDivElement;
    const observer = new ResizeObserver(() =>
      setOverflows(element.scrollWidth > element.clientWidth + 1),
    );
    for (const each of [element, ...element.children]) observer.observe(each);
    return () => observer.disconnect();
  }, []);

  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element || focus === undefined) return;
    const centred = (focus / width) * element.scrollWidth - element.clientWidth / 2;
    const far = Math.abs(centred - element.scrollLeft) > element.clientWidth / 5;
    if (far) element.scrollTo({ left: centred });
  }, [focus, width]);

  return (
    <div class="frame" style={{ "--width": width }}>
      <div
        ref={scroller}
        class={fitted ? "scroller fitted" : "scroller"}
        tabIndex={overflows ? 0 : undefined}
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
