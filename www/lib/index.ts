export type {
  Arc,
  Candidate,
  Configuration,
  Context,
  EmptyNode,
  HistoryLeaf,
  Hypothesis,
  InputFormat,
  LongUnit,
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
  Units,
  WidthPolicy,
  Word,
} from "../../pkg/arcstep.js";
export { toConllu } from "./conllu.js";
export type { DownloadProgress } from "./download.js";
export type { ErrorCode, ErrorDetail } from "./errors.js";
export { type LoadOptions, load } from "./load.js";
export type { ModelName } from "./locations.js";
export {
  type Basis,
  compareMeaning,
  type Finding,
  type Language,
  type MeaningComparison,
  type MeaningEdge,
  type MeaningGraph,
  type MeaningNode,
  type MeaningOptions,
  type NodeLink,
  type ScorePart,
  type Statement,
} from "./meaning.js";
export type { ParseOptions, Parser, TraceOptions } from "./parser.js";
export {
  type Role,
  type Schema,
  type SchemaOptions,
  type Term,
  type Triple,
  toSchema,
  triples,
} from "./schemas.js";
export { detectLanguage, type OracleOptions, readConllu, readTrees, traceOracle } from "./tools.js";
export {
  type Agreement,
  agree,
  type Found,
  type Rewritten,
  rewrite,
  type Scheme,
  search,
  type ValidationFinding,
  validate,
} from "./treebank.js";
