import { proxy } from "comlink";
import type * as wasm from "../../pkg/arcstep.js";
import { checkedInteger, checkedText } from "./arguments.js";
import { coreWorker } from "./coreWorker.js";
import type { Handle } from "./engine.js";

export interface ParseOptions extends wasm.ParseOptions {
  /** Called now and then during a long text; `done / total` is the share finished. */
  onProgress?: (done: number, total: number) => void;
}

export interface TraceOptions extends wasm.ParseOptions {
  /** Which sentence of the text, counted from 0. The default is the first. */
  sentence?: number;
}

export interface Parser {
  /** The model's name, transition system, credit, licence and default search. */
  readonly info: wasm.ModelInfo;
  /** The best tree of each sentence of the text. */
  parse(text: string, options?: ParseOptions): Promise<wasm.Sentence[]>;
  /** For each sentence of the text, up to `count` distinct trees, best first. */
  rank(text: string, count: number, options?: wasm.ParseOptions): Promise<wasm.Ranking[]>;
  /** Every step of the search for one sentence of the text. */
  trace(text: string, options?: TraceOptions): Promise<wasm.Trace>;
  /** Whether the text, judged by its start, seems to be in another language than the model's. */
  seemsForeign(text: string, options?: Pick<ParseOptions, "input">): Promise<boolean>;
  /** Frees the model's memory. The parser cannot be used afterwards. */
  dispose(): Promise<void>;
}

const handles = new WeakMap<Parser, Handle>();

/** The worker's number for a parser, for the requests that only the site makes. */
export function handleOf(parser: Parser): Handle {
  return handles.get(parser) as Handle;
}

export function createParser(handle: Handle, info: wasm.ModelInfo, onDispose: () => void): Parser {
  const parser: Parser = {
    info,
    async parse(text, { onProgress, ...options } = {}) {
      // Progress has its own channel, so a report can arrive after the result.
      let running = true;
      const report = (done: number, total: number): void => {
        if (running) onProgress?.(done, total);
      };
      try {
        const listener = onProgress && proxy(report);
        return JSON.parse(
          await coreWorker.call("parse", handle, checkedText(text), options, listener),
        );
      } finally {
        running = false;
      }
    },
    rank: async (text, count, options = {}) =>
      coreWorker.call(
        "rank",
        handle,
        checkedText(text),
        checkedInteger("count", count, 1),
        options,
      ),
    trace: async (text, { sentence = 0, ...options } = {}) =>
      coreWorker.call(
        "trace",
        handle,
        checkedText(text),
        checkedInteger("sentence", sentence, 0),
        options,
      ),
    seemsForeign: async (text, { input = "text" } = {}) =>
      coreWorker.call("seemsForeign", handle, checkedText(text), input),
    dispose() {
      onDispose();
      return coreWorker.call("close", handle);
    },
  };
  handles.set(parser, handle);
  return parser;
}
