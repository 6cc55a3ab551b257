// The built-in models as the interface knows them.

import type { ModelInfo } from "../lib/index.js";
import { builtInUrl, linearModels, type ModelName, modelNames } from "../lib/locations.js";

/** `linear` is the linear model of the text's language. No choice is its most accurate one. */
export const modelChoices = [...modelNames, "linear"] as const;
export type ModelChoice = (typeof modelChoices)[number];

/** The models by language, if the choice leaves the language to be detected. */
export function modelsByLanguage(
  choice: string | undefined,
): Record<"en" | "ja", ModelName> | undefined {
  if (choice === undefined) return { en: "en", ja: "ja" };
  return choice === "linear" ? linearModels : undefined;
}

/** The name under which a model is shown. The linear files call themselves `en` and `ja`. */
export function shownName(source: string, info: Pick<ModelInfo, "name">): string {
  return builtInUrl(source) ? source : info.name;
}
