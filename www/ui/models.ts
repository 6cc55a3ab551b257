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

export function isNetwork({ templates, system }: ModelInfo): boolean {
  return templates.length === 0 && system !== "context-tree";
}

/**
 * The choice that gives the linear model in place of a network, or the reverse, if the language has
 * both. A language that was left to be detected stays so.
 */
export function counterpartOf(
  info: ModelInfo,
  choice: ModelChoice | undefined,
): { model: ModelChoice | undefined } | undefined {
  const { language, name } = info;
  if (language !== "en" && language !== "ja") return undefined;
  if (isNetwork(info)) return { model: choice ? linearModels[language] : "linear" };
  if (name !== linearModels[language]) return undefined;
  return { model: choice === "linear" ? undefined : language };
}
