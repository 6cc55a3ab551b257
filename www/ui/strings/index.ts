import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { en } from "./en.js";
import { ja } from "./ja.js";

export type Strings = typeof en;
export type Language = "en" | "ja";

export const LanguageContext = createContext<Language>("en");

/** Makes the hook that gives a set of strings in the interface's language. */
export function stringsHook<Wording>(strings: Record<Language, Wording>): () => Wording {
  return () => strings[useContext(LanguageContext)];
}

export const useStrings: () => Strings = stringsHook({ en, ja });
