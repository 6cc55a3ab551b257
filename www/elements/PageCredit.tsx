import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { ModelInfo } from "../lib/index.js";
import { creditOf } from "../ui/controls/Outcome.js";
import { useStrings } from "../ui/strings/index.js";

/** Each element's credit line, with the credit that it gives. */
const lines = new Map<HTMLElement, string>();

function showFirstOfEach(): void {
  const hostOf = (line: HTMLElement): Element => (line.getRootNode() as ShadowRoot).host;
  const isBefore = (one: HTMLElement, other: HTMLElement): boolean =>
    (hostOf(one).compareDocumentPosition(hostOf(other)) & Node.DOCUMENT_POSITION_FOLLOWING) > 0;
  const attached = [...lines].filter(([line]) => line.isConnected);
  for (const [line, credit] of attached) {
    line.hidden = attached.some(([other, same]) => same === credit && isBefore(other, line));
  }
}

/** A model's credit, which only the page's first element with that model shows. */
export function PageCredit({ info }: { info: ModelInfo }): ComponentChildren {
  const t = useStrings();
  const line = useRef<HTMLParagraphElement>(null);
  const credit = `${info.name} ${info.credit}`;
  useLayoutEffect(() => {
    const element = line.current as HTMLElement;
    lines.set(element, credit);
    showFirstOfEach();
    return () => {
      lines.delete(element);
      showFirstOfEach();
    };
  }, [credit]);
  return (
    <p ref={line} class="aside credit">
      {creditOf(info, t)}
    </p>
  );
}
