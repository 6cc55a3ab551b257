// The only file that calls the core WebAssembly module. In a browser it runs in the worker.

import init, * as wasm from "../../pkg/arcstep.js";
import { meaningEngine } from "./meaningEngine.js";
import { resets } from "./onDemand.js";
import { schemaEngine } from "./schemaEngine.js";
import { treebankEngine } from "./treebankEngine.js";

/** Parsers cannot leave the worker, so callers give them numbers, which outlast a restart. */
export type Handle = number;

const parsers = new Map<Handle, wasm.Parser>();

function parserOf(handle: Handle): wasm.Parser {
  const parser = parsers.get(handle);
  if (!parser) throw new Error("This parser has been disposed of. Load the model again.");
  return parser;
}

export const engine = {
  /** Where there is no worker to replace, a second start makes the modules afresh. */
  async start(module: Uint8Array): Promise<void> {
    for (const reset of resets) reset();
    parsers.clear();
    await init({ module_or_path: module });
    resets.add(wasm.__wbg_reset_state);
  },
  open(handle: Handle, bytes: Uint8Array, base?: Handle): wasm.ModelInfo {
    const parser = base === undefined ? new wasm.Parser(bytes) : parserOf(base).sibling(bytes);
    parsers.set(handle, parser);
    return parser.info();
  },
  close(handle: Handle): void {
    parsers.get(handle)?.free();
    parsers.delete(handle);
  },
  parse: (handle: Handle, ...args: Parameters<wasm.Parser["parse"]>): string =>
    parserOf(handle).parse(...args),
  rank: (handle: Handle, ...args: Parameters<wasm.Parser["rank"]>): wasm.Ranking[] =>
    parserOf(handle).rank(...args),
  trace: (handle: Handle, ...args: Parameters<wasm.Parser["trace"]>): wasm.Trace =>
    parserOf(handle).trace(...args),
  follow: (handle: Handle, ...args: Parameters<wasm.Parser["follow"]>): wasm.Lineage =>
    parserOf(handle).follow(...args),
  explain: (handle: Handle, ...args: Parameters<wasm.Parser["explain"]>): wasm.Explanation[] =>
    parserOf(handle).explain(...args),
  attribute: (
    handle: Handle,
    ...args: Parameters<wasm.Parser["attribute"]>
  ): wasm.Attribution | null => parserOf(handle).attribute(...args),
  seemsForeign: (handle: Handle, ...args: Parameters<wasm.Parser["seemsForeign"]>): boolean =>
    parserOf(handle).seemsForeign(...args),
  drive: wasm.drive,
  review: wasm.review,
  flawedDerivation: wasm.flawedDerivation,
  readTrees: wasm.readTrees,
  traceTraining: wasm.traceTraining,
  baseOf: wasm.baseOf,
  readConllu: wasm.readConllu,
  traceOracle: wasm.traceOracle,
  detectLanguage: wasm.detectLanguage,
  ...meaningEngine,
  ...schemaEngine,
  ...treebankEngine,
};

export type Engine = typeof engine;
