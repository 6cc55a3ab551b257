// What the site's Step view asks of the engine. The package does not export it.

import type * as wasm from "../../pkg/arcstep.js";
import { coreWorker } from "./coreWorker.js";
import type { Engine } from "./engine.js";
import { handleOf, type Parser } from "./parser.js";

export type {
  Attribution,
  Choice,
  Condition,
  Exercise,
  Explanation,
  HeadDistribution,
  Illegal,
  Influence,
  Lineage,
  Mistake,
  Reason,
  Review,
  Round,
  TrainingTrace,
  WeightChange,
} from "../../pkg/arcstep.js";

/** One search: a parser, a sentence and the options. */
export interface SearchRequest {
  parser: Parser;
  conllu: string;
  options: wasm.ParseOptions;
}

export function traceOf({ parser, conllu, options }: SearchRequest): Promise<wasm.Trace> {
  return parser.trace(conllu, options);
}

export function follow(request: SearchRequest, step: number, place: number): Promise<wasm.Lineage> {
  const handle = handleOf(request.parser);
  return coreWorker.call("follow", handle, request.conllu, request.options, step, place);
}

export function explain(request: SearchRequest, actions: string): Promise<wasm.Explanation[]> {
  const handle = handleOf(request.parser);
  return coreWorker.call("explain", handle, request.conllu, request.options, actions);
}

/** What the last of the actions depends on; null unless the model is a network. */
export function attribute(
  request: SearchRequest,
  actions: string,
): Promise<wasm.Attribution | null> {
  const handle = handleOf(request.parser);
  return coreWorker.call("attribute", handle, request.conllu, request.options, actions);
}

export const drive = (...args: Parameters<Engine["drive"]>) => coreWorker.call("drive", ...args);

export const review = (...args: Parameters<Engine["review"]>) => coreWorker.call("review", ...args);

export const flawedDerivation = (...args: Parameters<Engine["flawedDerivation"]>) =>
  coreWorker.call("flawedDerivation", ...args);

export const traceTraining = (...args: Parameters<Engine["traceTraining"]>) =>
  coreWorker.call("traceTraining", ...args);
