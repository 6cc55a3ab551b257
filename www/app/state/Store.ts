import { useLayoutEffect, useReducer } from "preact/hooks";

/** State that outlives the components which show it. A component's own goes in `useState`. */
export class Store {
  private readonly listeners = new Set<() => void>();

  listen(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  protected announce(): void {
    for (const listener of this.listeners) listener();
  }
}

/** Draws the component again whenever the store changes. */
export function useStore<Kind extends Store>(store: Kind): Kind {
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);
  useLayoutEffect(() => store.listen(() => redraw()), [store]);
  return store;
}
