// What the site's Step view asks of the engine. The package does not export it.

import type * as wasm from "../../pkg/arcstep.js";
import { coreWorker } from "./coreWorker.js";
import type { Engine } from "./engine.js";
import { handleOf, type Parser } from "./parser.js";

export type {
  Choice,
  Condition,
  Exercise,
  Explanation,
  Illegal,
  Lineage,
  Rehearsal as TrainingTrace,
  Round,
  WeightChange,
} from "../../pkg/arcstep.js";

/** One search: a parser, a sentence and the options. */
export interface SearchRequest {
  parser: Parser;
  conllu: string;
  options: wasm.ParseOptions;
}

export function follow(request: SearchRequest, step: number, place: number): Promise<wasm.Lineage> {
  const handle = handleOf(request.parser);
  return coreWorker.call("follow", handle, request.conllu, request.options, step, place);
}

export function explain(request: SearchRequest, actions: string): Promise<wasm.Explanation[]> {
  const handle = handleOf(request.parser);
  return coreWorker.call("explain", handle, request.conllu, request.options, actions);
}

export const drive = (...args: Parameters<Engine["drive"]>) => coreWorker.call("drive", ...args);

export const traceTraining = (...args: Parameters<Engine["traceTraining"]>) =>
  coreWorker.call("traceTraining", ...args);
