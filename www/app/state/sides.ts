// Compare has a second parser, whose parameters in the address end in 2.

import type { Search } from "../../ui/parsing/setup.js";
import type { Settings } from "../../ui/settings.js";
import type { Params } from "./address.js";

export type Side = "" | "2";
export type ParserSettings = Search & Pick<Settings, "model">;

export function settingsOf(params: Params, side: Side): ParserSettings {
  return {
    model: params[`model${side}`],
    beam: params[`beam${side}`],
    policy: params[`policy${side}`],
    gap: params[`gap${side}`],
    merge: params[`merge${side}`],
  };
}

export function paramsOf(changes: ParserSettings, side: Side): Params {
  return Object.fromEntries(Object.entries(changes).map(([name, value]) => [name + side, value]));
}
