import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { en } from "./en.js";
import { ja } from "./ja.js";

export type Strings = typeof en;
export type Language = "en" | "ja";

export const strings: Record<Language, Strings> = { en, ja };
export const StringsContext = createContext(en);

export function useStrings(): Strings {
  return useContext(StringsContext);
}
