import { stringsHook } from "../../../ui/strings/index.js";
import { en } from "./en.js";
import { ja } from "./ja.js";

export type AnnotateStrings = typeof en;

export const useAnnotateStrings: () => AnnotateStrings = stringsHook({ en, ja });
