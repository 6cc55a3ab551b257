// A step means something only with the model that took it, so it goes with that model's checksum.

import type { ModelInfo } from "../../lib/index.js";
import { linearModels } from "../../lib/locations.js";
import { type ModelChoice, modelChoices, modelsByLanguage } from "../models.js";
import type { Settings } from "../settings.js";

/** By built-in name. The build reads them from the models' files. */
declare const MODEL_CHECKSUMS: Record<string, string>;

/** A choice that leaves the language open has the checksums of both languages' models. */
export function checksumOf(choice: ModelChoice | undefined): string {
  const names = Object.values(modelsByLanguage(choice) ?? [choice as string]);
  return names.map((name) => MODEL_CHECKSUMS[name]).join("-");
}

/** The model that a step was chosen with, or the one named if that is no longer to be had. */
export function modelOfStep({ model, checksum }: Settings): ModelChoice | undefined {
  if (checksum !== undefined) {
    return [model, ...modelChoices].find((choice) => checksumOf(choice) === checksum) ?? model;
  }
  // The first release recorded no checksum, and its `en` and `ja` were the linear models.
  if (model === undefined) return "linear";
  return model === "en" || model === "ja" ? linearModels[model] : model;
}

/** Whether the step was chosen with another model than the built-in one that shows it. */
export function stepMayDiffer({ checksum }: Settings, info: ModelInfo | undefined): boolean {
  const own = info && MODEL_CHECKSUMS[info.name];
  return checksum !== undefined && own !== undefined && !checksum.includes(own);
}
