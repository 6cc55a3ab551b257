import type { RefObject } from "preact";
import { useLayoutEffect } from "preact/hooks";

/**
 * Hears keys that no field takes: the whole page's on the site, and in an element only its own, which
 * a slide deck then misses. `onKey` says whether it used the key.
 */
export function useKeys(
  anchor: RefObject<Element | null>,
  onKey: (key: string, within: (selector: string) => boolean) => boolean,
): void {
  useLayoutEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const within = (selector: string): boolean => !!(event.target as Element).closest(selector);
      if (event.altKey || event.ctrlKey || event.metaKey) return;
      if (within("textarea, select, input:is([type=number], [type=text]), .own-keys")) return;
      if (!onKey(event.key, within)) return;
      event.preventDefault();
      event.stopPropagation();
    };
    const scope = anchor.current?.getRootNode() as Document | undefined;
    scope?.addEventListener("keydown", onKeyDown);
    return () => scope?.removeEventListener("keydown", onKeyDown);
  });
}
