import { useEffect, useState } from "preact/hooks";
import { unlessForbidden } from "../state/preferences.js";

interface Kept<Value> {
  value: Value;
  keep: (text: string) => void;
  /** Whether the browser refused the last change, which then lasts only as long as the page. */
  isRefused: boolean;
}

/** What outlasts a change of view even where the browser stores nothing. */
const unstored = new Map<string, string>();

/** A file's text in the browser's storage, as `read` reads it. Other tabs' changes show at once. */
export function useKept<Value>(
  name: string,
  read: (text: string) => Value,
  blank: Value,
): Kept<Value> {
  const key = `arcstep.${name}`;
  const [, redraw] = useState({});
  useEffect(() => {
    const onStorage = (): void => redraw({});
    addEventListener("storage", onStorage);
    return () => removeEventListener("storage", onStorage);
  }, []);
  const keep = (text: string): void => {
    unstored.delete(key);
    if (unlessForbidden(() => localStorage.setItem(key, text)) === null) unstored.set(key, text);
    redraw({});
  };
  const text = unstored.get(key) ?? unlessForbidden(() => localStorage.getItem(key));
  return {
    value: (text && unlessForbidden(() => read(text))) || blank,
    keep,
    isRefused: unstored.has(key),
  };
}
