// What the site's Step view asks of the engine. The package does not export it.

import type * as wasm from "../../pkg/arcstep.js";
import { connect } from "./connection.js";
import { type Parser, workerOf } from "./parser.js";

export type {
  Choice,
  Condition,
  Exercise,
  Explanation,
  Illegal,
  Lineage,
  Rehearsal,
  Round,
  WeightChange,
} from "../../pkg/arcstep.js";

/** One search: a parser, a sentence and the options. */
export interface Inquiry {
  parser: Parser;
  conllu: string;
  options: wasm.ParseOptions;
}

export function follow(inquiry: Inquiry, step: number, place: number): Promise<wasm.Lineage> {
  const { call, handle } = workerOf(inquiry.parser);
  return call("follow", handle, inquiry.conllu, inquiry.options, step, place);
}

export function explain(inquiry: Inquiry, actions: string): Promise<wasm.Explanation[]> {
  const { call, handle } = workerOf(inquiry.parser);
  return call("explain", handle, inquiry.conllu, inquiry.options, actions);
}

export async function drive(...args: Parameters<typeof wasm.drive>): Promise<wasm.Exercise> {
  return (await connect())("drive", ...args);
}

export async function rehearse(...args: Parameters<typeof wasm.rehearse>): Promise<wasm.Rehearsal> {
  return (await connect())("rehearse", ...args);
}
