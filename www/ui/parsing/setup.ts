import { useMemo } from "preact/hooks";
import type { ModelInfo, SearchSettings, WidthPolicy } from "../../lib/index.js";
import { isNetwork } from "../models.js";
import { policies, type Settings } from "../settings.js";

export type Search = Partial<SearchSettings>;

/** A parser as the user has set it up. What is undefined is left to the text and the model. */
export interface Setup {
  model: Settings["model"];
  search: Search;
}

/** The same object for as long as the setup is the same. */
export function useSetup({ model, beam, policy, gap, merge }: Settings): Setup {
  return useMemo(
    () => ({ model, search: { beam, policy, gap, merge } }),
    [model, beam, policy, gap, merge],
  );
}

export type SearchUsed = Omit<SearchSettings, "gap"> & { gap?: number };

/** What the parser makes of these settings: a width alone is a count, a gap alone a gap. */
export function searchUsed({ search: own }: ModelInfo, search: Search): SearchUsed {
  const ofGap = own.policy === "count" ? "gap" : own.policy;
  const ofBeam = search.beam === undefined ? own.policy : "count";
  const policy = search.policy ?? (search.gap === undefined ? ofBeam : ofGap);
  return {
    beam: search.beam ?? own.beam,
    policy,
    gap: search.gap ?? (policy === own.policy ? own.gap : undefined),
    merge: search.merge ?? own.merge,
  };
}

/** A network has no weight norm to scale a gap by, so only a link chooses that policy for one. */
export function policiesFor(info: ModelInfo | undefined, chosen: WidthPolicy): WidthPolicy[] {
  return policies.filter((name) => name !== "norm" || name === chosen || !info || !isNetwork(info));
}
