import { useCallback, useEffect, useLayoutEffect } from "preact/hooks";
import type { Route } from "./router.js";

/** Applies projector mode, which the address holds, and returns its switch. Escape ends it. */
export function useProjector({ params, update }: Route): () => void {
  const on = params.projector === true;
  const toggle = useCallback((): void => {
    update({ projector: on ? undefined : true });
    // The mode is of use without full screen too, so a refusal is no failure.
    if (!on) document.documentElement.requestFullscreen?.().catch(() => {});
    else if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
  }, [on, update]);

  useLayoutEffect(() => {
    document.documentElement.classList.toggle("projector", on);
  }, [on]);

  useEffect(() => {
    if (!on) return;
    const listening = new AbortController();
    const onKeyDown = ({ key, isComposing }: KeyboardEvent): void => {
      if (key === "Escape" && !isComposing) toggle();
    };
    const onFullScreen = (): void => {
      if (!document.fullscreenElement) toggle();
    };
    addEventListener("keydown", onKeyDown, listening);
    document.addEventListener("fullscreenchange", onFullScreen, listening);
    return () => listening.abort();
  }, [on, toggle]);
  return toggle;
}
