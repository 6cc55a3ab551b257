import { strings, useStrings } from "../../strings/index.js";
import { en } from "./en.js";
import { ja } from "./ja.js";

export type Words = typeof en;

/** Annotate's own strings, in the site's language. */
export function useWords(): Words {
  return useStrings() === strings.ja ? ja : en;
}
