import type { Strings } from "../strings/index.js";

function lookUp(glosses: Record<string, string>, name: string): string | undefined {
  return Object.hasOwn(glosses, name) ? glosses[name] : undefined;
}

/** An unknown subtype, such as `nmod:gobj`, means at least what its relation does. */
export function labelGloss(label: string, t: Strings): string | undefined {
  return lookUp(t.labelGlosses, label) ?? lookUp(t.labelGlosses, label.replace(/:.*/, ""));
}

export function tagGloss(tag: string, t: Strings): string | undefined {
  return lookUp(t.tagGlosses, tag);
}
