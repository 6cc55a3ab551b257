import { useMemo } from "preact/hooks";
import type { ModelName, SearchSettings } from "../../lib/index.js";
import type { Params } from "./address.js";

export type Search = Partial<SearchSettings>;

/** A parser as the user has set it up. What is undefined is left to the text and the model. */
export interface Setup {
  model: ModelName | undefined;
  search: Search;
}

/** What follows a parameter's name in the address: Compare has a second parser. */
export type Side = "" | "2";

/** The same object for as long as the setup is the same. */
export function useSetup(params: Params, side: Side = ""): Setup {
  const model = params[`model${side}`];
  const beam = params[`beam${side}`];
  const policy = params[`policy${side}`];
  const gap = params[`gap${side}`];
  const merge = params[`merge${side}`];
  return useMemo(
    () => ({ model, search: { beam, policy, gap, merge } }),
    [model, beam, policy, gap, merge],
  );
}

export function paramsOf(changes: Search & { model?: ModelName }, side: Side): Params {
  return Object.fromEntries(Object.entries(changes).map(([name, value]) => [name + side, value]));
}
