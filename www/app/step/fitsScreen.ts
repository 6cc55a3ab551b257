import type { Params } from "../state/address.js";

/** Before a class, the whole parse must be in sight at once. */
export function fitsScreen({ lesson, projector }: Params): boolean {
  return lesson !== undefined || projector === true;
}
