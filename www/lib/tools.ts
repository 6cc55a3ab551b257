// What works without a model.

import type { Sentence, SystemName, Trace } from "../../pkg/arcstep.js";
import { checkedInteger, checkedText } from "./arguments.js";
import { coreWorker } from "./coreWorker.js";

export interface OracleOptions {
  /** The default is arc-standard. */
  system?: SystemName;
  /** Which sentence, counted from 0. The default is the first. */
  sentence?: number;
}

/** Reads CoNLL-U. An error names the line and the cause. */
export async function readConllu(conllu: string): Promise<Sentence[]> {
  return coreWorker.call("readConllu", checkedText(conllu));
}

/** Reads trees as people type them: CoNLL-U, rows such as `1 Book 0 root`, or `obj(Book-1, it-2)`. */
export async function readTrees(text: string): Promise<Sentence[]> {
  return coreWorker.call("readTrees", checkedText(text));
}

/** The actions by which a transition system builds a tree given as CoNLL-U. */
export async function traceOracle(
  conllu: string,
  { system = "arc-standard", sentence = 0 }: OracleOptions = {},
): Promise<Trace> {
  return coreWorker.call(
    "traceOracle",
    checkedText(conllu),
    checkedInteger("sentence", sentence, 0),
    system,
  );
}

/** Whether a text is better parsed as English or as Japanese. */
export async function detectLanguage(text: string): Promise<"en" | "ja"> {
  return coreWorker.call("detectLanguage", checkedText(text));
}
