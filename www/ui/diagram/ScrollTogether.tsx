import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";

/** Keeps the diagrams inside it at the same share of their widths. */
export function ScrollTogether(props: {
  class: string;
  children: ComponentChildren;
}): ComponentChildren {
  const following = useRef(new WeakMap<Element, number>());
  const onScroll = ({ target, currentTarget }: Event): void => {
    const leader = target as Element;
    const isEcho = following.current.get(leader) === leader.scrollLeft;
    following.current.delete(leader);
    if (isEcho || !leader.matches(".scroller")) return;
    const range = ({ scrollWidth, clientWidth }: Element): number => scrollWidth - clientWidth;
    for (const other of (currentTarget as Element).querySelectorAll(".scroller")) {
      if (other === leader) continue;
      const left = (leader.scrollLeft / range(leader)) * range(other);
      other.scrollTo({ left, behavior: "instant" });
      following.current.set(other, other.scrollLeft);
    }
  };
  return (
    <div class={props.class} onScrollCapture={onScroll}>
      {props.children}
    </div>
  );
}
