import { useCallback, useEffect, useRef, useState } from "preact/hooks";
import {
  type Address,
  changed,
  fitsAddress,
  type Params,
  readAddress,
  type View,
  writeAddress,
} from "./address.js";

export interface Route extends Address {
  /** The text in the address, or the first example when it has none. */
  text: string;
  /** Changes the view's settings in place; undefined removes one. */
  update: (changes: Params) => void;
  /** Opens a view as a new entry of the history. */
  open: (view: View, params: Params) => void;
}

/** What a view needs of a route. An element on another page has only this. */
export type Scene = Pick<Route, "text" | "params" | "update">;

/** Browsers refuse a history entry that is rewritten more often than about this. */
const WRITE_INTERVAL = 120;

function read(): Address {
  const address = readAddress(location.hash);
  address.params.text ??= history.state?.text;
  return address;
}

/** A text too long for the address stays in the history entry, so a reload keeps it. */
function write(method: "pushState" | "replaceState", { view, params }: Address): void {
  const state = fitsAddress(params.text ?? "") ? null : { text: params.text };
  history[method](state, "", writeAddress(view, params));
}

export function useRoute(firstText: string): Route {
  const [address, setAddress] = useState(read);
  const latest = useRef(address);
  const pause = useRef<number | undefined>(undefined);

  const show = useCallback((next: Address): void => {
    latest.current = next;
    setAddress(next);
  }, []);

  const endPause = useCallback((): void => {
    clearTimeout(pause.current);
    pause.current = undefined;
  }, []);

  useEffect(() => {
    const follow = (): void => {
      endPause();
      show(read());
    };
    addEventListener("popstate", follow);
    return () => removeEventListener("popstate", follow);
  }, [show, endPause]);

  const update = useCallback(
    (changes: Params): void => {
      const { view, params } = latest.current;
      show({
        view,
        params: changed({ ...params, text: params.text ?? firstText }, changes),
        ignored: [],
      });
      const save = (): void => {
        const saved = latest.current;
        pause.current = window.setTimeout(
          () => (latest.current === saved ? endPause() : save()),
          WRITE_INTERVAL,
        );
        write("replaceState", saved);
      };
      if (pause.current === undefined) save();
    },
    [show, endPause, firstText],
  );

  const open = useCallback(
    (view: View, params: Params): void => {
      if (pause.current !== undefined) write("replaceState", latest.current);
      endPause();
      show({ view, params, ignored: [] });
      write("pushState", latest.current);
      scrollTo(0, 0);
    },
    [show, endPause],
  );

  return { ...address, text: address.params.text ?? firstText, update, open };
}
