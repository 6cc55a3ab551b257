export type {
  Arc,
  Candidate,
  Configuration,
  EmptyNode,
  Hypothesis,
  InputFormat,
  ModelInfo,
  MultiwordToken,
  NamedStack,
  Prediction,
  Ranking,
  ScoredTree,
  SearchSettings,
  Sentence,
  Step,
  SystemName,
  Trace,
  WidthPolicy,
  Word,
} from "../../pkg/arcstep.js";
export { toConllu } from "./conllu.js";
export type { DownloadProgress } from "./download.js";
export { type LoadOptions, load } from "./load.js";
export type { ModelName } from "./locations.js";
export type { ParseOptions, Parser, TraceOptions } from "./parser.js";
export { detectLanguage, type OracleOptions, readConllu, traceOracle } from "./tools.js";
