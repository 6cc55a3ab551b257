/// <reference lib="esnext.disposable" />
/* tslint:disable */
/* eslint-disable */
/**
 * A node of the enhanced graph with the id `after.index`.
 */
export interface EmptyNode {
    after: number;
    index: number;
    /**
     * The nine columns from FORM to MISC.
     */
    columns: string[];
}

/**
 * A sentence's best distinct trees, best first, and what finding them cost.
 */
export interface Ranking {
    trees: ScoredTree[];
    /**
     * How many states the search scored.
     */
    states: number;
    /**
     * For tagging and search.
     */
    milliseconds: number;
}

/**
 * A top-down parser's ⟨i, h, j⟩ and the words that it may predict next.
 */
export interface Prediction {
    i: number;
    h: number;
    j: number;
    open: number[];
}

/**
 * One action of the winning derivation.
 */
export interface Step {
    /**
     * Such as `shift`, `left-arc(nsubj)` or `predict-right(2)`.
     */
    action: string;
    /**
     * The action without its label or word.
     */
    move: string;
    /**
     * The word predicted.
     */
    target: number | null;
    arc: Arc | null;
    /**
     * The winner's total after the action; 0 for an oracle.
     */
    score: number;
    state: Configuration;
    /**
     * The whole beam after this step, best first; empty for an oracle.
     */
    beam: Hypothesis[];
}

/**
 * One written token that stands for the words `first` to `last`, as "don't" for "do" and "n't".
 */
export interface MultiwordToken {
    first: number;
    last: number;
    form: string;
    /**
     * The seven columns from LEMMA to DEPS, which are nearly always empty.
     */
    columns: string[];
    misc: string;
}

/**
 * Whatever is left unset is as the model prefers.
 */
export interface ParseOptions {
    input?: InputFormat | undefined;
    keep?: Keep | undefined;
    /**
     * The most hypotheses kept a step. Without `policy` or `gap`, a fixed count.
     */
    beam?: number | undefined;
    policy?: WidthPolicy | undefined;
    /**
     * In units of score; for `norm`, the multiple of the weights' norm.
     */
    gap?: number | undefined;
    /**
     * Whether to merge equivalent states; arc-standard and top-down can.
     */
    merge?: boolean | undefined;
}

export interface Arc {
    head: number;
    dependent: number;
    label: string;
}

export interface Configuration {
    stacks: NamedStack[];
    /**
     * Word ids, front first.
     */
    queue: number[];
    /**
     * In the order in which they were built.
     */
    arcs: Arc[];
    prediction: Prediction | null;
}

export interface Hypothesis {
    action: string;
    score: number;
    /**
     * An index into the beam of the step before.
     */
    parent: number;
    /**
     * Whether the final winner passed through here.
     */
    chosen: boolean;
    /**
     * How many equivalent hypotheses were merged into this one.
     */
    merged: number;
    state: Configuration;
}

export interface ModelInfo {
    name: string;
    language: string;
    system: SystemName;
    credit: string;
    licence: string;
    /**
     * The model's default search.
     */
    search: SearchSettings;
    weightNorm: number;
    labels: string[];
    templates: string[];
}

export interface NamedStack {
    name: string;
    /**
     * Word ids, bottom first; 0 is ROOT.
     */
    words: number[];
}

export interface ScoredTree {
    score: number;
    sentence: Sentence;
}

export interface SearchSettings {
    /**
     * The most hypotheses kept, under any policy.
     */
    beam: number;
    policy: WidthPolicy;
    /**
     * In units of score; for `norm`, the multiple of the norm.
     */
    gap: number;
    /**
     * Whether equivalent states are merged.
     */
    merge: boolean;
}

export interface Sentence {
    /**
     * The sentence as running text: what its `# text` comment says, or else what its tokens spell.
     */
    text: string;
    /**
     * Whole comment lines, each starting with `#`.
     */
    comments: string[];
    words: Word[];
    multiwordTokens: MultiwordToken[];
    emptyNodes: EmptyNode[];
}

export interface Trace {
    system: SystemName;
    /**
     * With the tree that the steps build.
     */
    sentence: Sentence;
    start: Configuration;
    steps: Step[];
    /**
     * How many states the search scored.
     */
    states: number;
}

export interface Word {
    /**
     * Counted from 1 in each sentence.
     */
    id: number;
    form: string;
    lemma: string;
    upos: string;
    xpos: string;
    feats: string;
    /**
     * The head's id, 0 for the root, and nothing while the word is unattached.
     */
    head: number | null;
    deprel: string;
    deps: string;
    misc: string;
    /**
     * Where the word starts in the input: in bytes in Rust, in UTF-16 units in JavaScript.
     * A word read from CoNLL-U has no offsets.
     */
    start: number | null;
    end: number | null;
}

export type InputFormat = "text" | "lines" | "tokens" | "conllu";

export type Keep = "tags";

export type Language = "en" | "ja";

export type SystemName = "arc-standard" | "arc-eager" | "swap" | "top-down";

export type WidthPolicy = "count" | "gap" | "norm" | "taper";


export class Parser {
    free(): void;
    [Symbol.dispose](): void;
    info(): ModelInfo;
    constructor(bytes: Uint8Array | number[]);
    parse(text: string, options: ParseOptions, onProgress?: (done: number, total: number) => void): Sentence[];
    /**
     * The `count` best distinct trees of each sentence.
     */
    rank(text: string, count: number, options: ParseOptions): Ranking[];
    /**
     * A parser for a model file that shares this one's segmenter and tagger.
     */
    sibling(bytes: Uint8Array | number[]): Parser;
    /**
     * Traces one sentence of the text, counted from 0.
     */
    trace(text: string, sentence: number, options: ParseOptions): Trace;
}

/**
 * The name of the file, beside this one, whose segmenter and tagger the model shares.
 */
export function baseOf(bytes: Uint8Array | number[]): string | undefined;

export function detectLanguage(text: string): Language;

export function readConllu(text: string): Sentence[];

export function start(): void;

export function traceOracle(conllu: string, sentence: number, system: SystemName): Trace;

export type InitInput = RequestInfo | URL | Response | BufferSource | WebAssembly.Module;

export interface InitOutput {
    readonly memory: WebAssembly.Memory;
    readonly __wbg_parser_free: (a: number, b: number) => void;
    readonly baseOf: (a: number, b: number) => [number, number, number, number];
    readonly detectLanguage: (a: number, b: number) => [number, number, number];
    readonly parser_info: (a: number) => [number, number, number];
    readonly parser_new: (a: number, b: number) => [number, number, number];
    readonly parser_parse: (a: number, b: number, c: number, d: any, e: number) => [number, number, number];
    readonly parser_rank: (a: number, b: number, c: number, d: number, e: any) => [number, number, number];
    readonly parser_sibling: (a: number, b: number, c: number) => [number, number, number];
    readonly parser_trace: (a: number, b: number, c: number, d: number, e: any) => [number, number, number];
    readonly readConllu: (a: number, b: number) => [number, number, number];
    readonly start: () => void;
    readonly traceOracle: (a: number, b: number, c: number, d: any) => [number, number, number];
    readonly __wbindgen_malloc: (a: number, b: number) => number;
    readonly __wbindgen_realloc: (a: number, b: number, c: number, d: number) => number;
    readonly __wbindgen_free: (a: number, b: number, c: number) => void;
    readonly __wbindgen_exn_store: (a: number) => void;
    readonly __externref_table_alloc: () => number;
    readonly __wbindgen_externrefs: WebAssembly.Table;
    readonly __externref_table_dealloc: (a: number) => void;
    readonly __wbindgen_start: () => void;
}

export type SyncInitInput = BufferSource | WebAssembly.Module;

/**
 * Instantiates the given `module`, which can either be bytes or
 * a precompiled `WebAssembly.Module`.
 *
 * @param {{ module: SyncInitInput }} module - Passing `SyncInitInput` directly is deprecated.
 *
 * @returns {InitOutput}
 */
export function initSync(module: { module: SyncInitInput } | SyncInitInput): InitOutput;

/**
 * If `module_or_path` is {RequestInfo} or {URL}, makes a request and
 * for everything else, calls `WebAssembly.instantiate` directly.
 *
 * @param {{ module_or_path: InitInput | Promise<InitInput> }} module_or_path - Passing `InitInput` directly is deprecated.
 *
 * @returns {Promise<InitOutput>}
 */
export default function __wbg_init (module_or_path: { module_or_path: InitInput | Promise<InitInput> } | InitInput | Promise<InitInput>): Promise<InitOutput>;
