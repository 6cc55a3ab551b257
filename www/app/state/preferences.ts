import { useLayoutEffect, useState } from "preact/hooks";
import type { Language } from "../strings/index.js";

/** A choice kept in the browser, or only for this visit where storage is forbidden. */
function useStored(name: string): [string | null, (value: string) => void] {
  const key = `arcstep.${name}`;
  const [value, setValue] = useState(() => unlessForbidden(() => localStorage.getItem(key)));
  const store = (next: string): void => {
    setValue(next);
    unlessForbidden(() => localStorage.setItem(key, next));
  };
  return [value, store];
}

export function unlessForbidden<Result>(access: () => Result): Result | null {
  try {
    return access();
  } catch {
    return null;
  }
}

export function useLanguage(): [Language, (language: Language) => void] {
  const [stored, store] = useStored("language");
  return [/^ja\b/.test(stored ?? navigator.language) ? "ja" : "en", store];
}

/** Applies the chosen theme, and returns the switch. Until it is used, the system decides. */
export function useTheme(): () => void {
  const [theme, store] = useStored("theme");
  useLayoutEffect(() => {
    if (theme) document.documentElement.dataset.theme = theme;
  }, [theme]);
  return () => {
    const dark = theme ? theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
    store(dark ? "light" : "dark");
  };
}
