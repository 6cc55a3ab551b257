import { type Language, stringsHook } from "../../ui/strings/index.js";
import { en } from "./en.js";
import { ja } from "./ja.js";

/** The site's own strings, and with them those of ui/. */
export type Strings = typeof en;

export const strings: Record<Language, Strings> = { en, ja };
export const useStrings: () => Strings = stringsHook(strings);
