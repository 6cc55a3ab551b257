import type { ModelName } from "../../lib/index.js";
import type { Option } from "../../ui/controls/fields.js";
import type { Strings } from "../strings/index.js";

/** A built-in model in a picker, under what it is good for. */
export function modelOption(name: ModelName, t: Strings): Option<ModelName> {
  return [name, t.models[name], t.modelPurposes[name]];
}
