/// <reference lib="esnext.disposable" />
/* tslint:disable */
/* eslint-disable */
/**
 * A head and a label that a word might have.
 */
export interface ArcChoice {
    head: number;
    deprel: string;
    /**
     * The chance that both are right. For the runners-up it is their share of what is left.
     */
    confidence: number;
}

/**
 * A hypothesis that did not get a place in the beam.
 */
export interface Candidate {
    action: string;
    score: number;
    /**
     * An index into the beam of the step before.
     */
    parent: number;
    /**
     * The index of the equivalent hypothesis that stands for it; nothing if it was pruned.
     */
    mergedInto: number | null;
}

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
 * A node of the first graph and its partner in the second.
 */
export interface NodeLink {
    first: number;
    second: number;
    /**
     * From 0 to 1.
     */
    similarity: number;
    basis: Basis;
    agrees: boolean;
}

/**
 * A piece of one graph: a node, or some edges.
 */
export interface Statement {
    /**
     * As in `dog`, `not chase` or `arg1(chase, dog)`.
     */
    text: string;
    nodes: number[];
    edges: number[];
}

/**
 * A predicate or an argument.
 */
export interface Term {
    /**
     * A predicate's dictionary form, or an argument as it is written.
     */
    text: string;
    /**
     * The ids of its words.
     */
    words: number[];
}

/**
 * A problem and its place in a file.
 */
export interface Finding {
    /**
     * The sentence's index, from 0.
     */
    sentence: number;
    /**
     * Its `sent_id`.
     */
    id: string | null;
    /**
     * Counted from 1: the line of the first word concerned, or else the sentence's first.
     */
    line: number;
    /**
     * The forms of the problem's words.
     */
    forms: string[];
    problem: Problem;
}

/**
 * A rule that a sentence breaks, at one word or at several.
 */
export interface Problem {
    kind: ProblemKind;
    /**
     * The kind's name, as the command prints it.
     */
    rule: string;
    message: string;
    /**
     * The ids of the words concerned; for a cycle, each depends on the next.
     */
    words: number[];
    /**
     * The value at fault, an empty node's id, the reader's error, or what the tokens spell.
     */
    detail: string;
}

/**
 * A sentence's index and its new source.
 */
export interface Replacement {
    sentence: number;
    source: string;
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
 * All its numbers are whole tenths, so they add up as they are shown.
 */
export interface Explanation {
    action: string;
    score: number;
    /**
     * Among all the legal actions, where the scorer gives probabilities.
     */
    probability: number | null;
    /**
     * The heaviest for the action, then the heaviest against it.
     */
    reasons: Reason[];
    /**
     * The score less the reasons listed.
     */
    remainder: number;
    /**
     * How many features with a weight are not listed.
     */
    unlisted: number;
    /**
     * Likewise, by how much more each feature weighs for it than for the best other action.
     */
    contrast: Reason[];
}

/**
 * All that an editor shows of one sentence.
 */
export interface View {
    /**
     * Nothing if the source cannot be read.
     */
    sentence: Sentence | null;
    source: string;
    status: Status;
    /**
     * For each word, the columns that the parser may change.
     */
    proposed: Column[][];
    problems: Problem[];
    /**
     * For each word, the arcs that the model would give it, the one that it takes first.
     */
    choices: ArcChoice[][];
    /**
     * For each word whose arc is the parser's, the chance that it is right.
     */
    confidence: (number | null)[];
    /**
     * Why the parser cannot work on the sentence.
     */
    refusal: string | null;
    /**
     * Where two annotators still disagree on a word.
     */
    disputes: Dispute[];
    /**
     * The words of each, if they cut this stretch of the text differently.
     */
    cuts: [string, string] | null;
}

/**
 * Each list is sorted.
 */
export interface Vocabulary {
    upos: string[];
    xpos: string[];
    feats: string[];
    deprel: string[];
    /**
     * The items of FEATS, and those of MISC.
     */
    features: string[];
    attributes: string[];
}

/**
 * From the index `at`, so many sentences are `removed` and these take their place.
 */
export interface Splice {
    at: number;
    removed: number;
    inserted: Summary[];
}

/**
 * In percent. Unlike in `eval`, a label counts only with its subtype, as an annotator needs it.
 */
export interface Scores {
    tags: number;
    heads: number;
    arcs: number;
}

/**
 * In the order in which a sentence's problems are listed.
 */
export type ProblemKind = "unreadable" | "encoding" | "lineEnds" | "blankLines" | "plusColumns" | "unnormalised" | "layout" | "whiteSpace" | "roots" | "cycle" | "unattached" | "unlabelled" | "untagged" | "rootLabel" | "unknownLabel" | "unknownTag" | "features" | "featureOrder" | "misc" | "spaceAfter" | "tokenColumns" | "emptyNodeArc" | "enhanced" | "enhancedOrder" | "enhancedRoot" | "unreachable" | "enhancedSometimes" | "enhancedCopy" | "enhancedOrphan" | "text" | "noText" | "noId" | "badId" | "repeatedId" | "parallelId" | "repeatedComment" | "breakWithoutSpace" | "tagForLabel" | "direction" | "subjects" | "objects" | "obliqueOfNominal" | "functionWordChild" | "goesWith" | "goesWithTypo" | "crossingPunctuation";

/**
 * Of a fixed size, so that a beam's record grows only with the length of the sentence.
 */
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
    /**
     * The top three words of its stack, bottom first.
     */
    top: number[];
    /**
     * The latest of its arcs that the final tree lacks.
     */
    stray: Arc | null;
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
    /**
     * The arc built. Those of an `attach` are the last of `state.arcs`.
     */
    arc: Arc | null;
    /**
     * What a language model predicted this step from.
     */
    context: Context | null;
    /**
     * The winner's total after the action; 0 for an oracle.
     */
    score: number;
    state: Configuration;
    /**
     * The whole beam after this step, best first; empty for an oracle.
     */
    beam: Hypothesis[];
    /**
     * The best few candidates that were merged, then the best few that were pruned.
     */
    dropped: Candidate[];
    /**
     * How many candidates were pruned in all.
     */
    pruned: number;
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
 * Over the words that both sides have. Labels count with their subtypes.
 */
export interface Agreement {
    /**
     * How many words each side has.
     */
    words: [number, number];
    sharedWords: number;
    tags: Measure;
    /**
     * For kappa, a head's category is its distance and side, or ROOT.
     */
    heads: Measure;
    labels: Measure;
    /**
     * Head and label together.
     */
    arcs: Measure;
    /**
     * The commonest first, and at most ten of each.
     */
    tagConfusions: Confusion[];
    labelConfusions: Confusion[];
    /**
     * The stretches that the sides cut into different sentences or words.
     */
    cutDifferently: Cuts[];
}

/**
 * What a list shows of a sentence, with the source for storing it.
 */
export interface Summary {
    source: string;
    text: string;
    status: Status;
    /**
     * How many mistakes it has; what is merely missing is none.
     */
    mistakes: number;
    /**
     * Whether some word still lacks its head.
     */
    unparsed: boolean;
    /**
     * How many disagreements of two annotators are still open.
     */
    disputes: number;
}

/**
 * What a rule would do to a treebank.
 */
export interface Rewriting {
    changes: CellChange[];
    replacements: Replacement[];
    /**
     * The sentences that stay as they were although they match.
     */
    refusals: Refusal[];
}

/**
 * What a sentence's matches cover.
 */
export interface Highlight {
    /**
     * Each word's id with a name that it takes.
     */
    words: [number, string][];
    /**
     * The arcs, by their dependents.
     */
    arcs: number[];
}

/**
 * What a step was predicted from.
 */
export interface Context {
    /**
     * The part of the history that the context tree chose, in the order in which it asked.
     */
    history: HistoryLeaf[];
    /**
     * How often training met that history.
     */
    seen: number;
    /**
     * The symbol predicted; nothing for a number of trees.
     */
    symbol: string | null;
    /**
     * In bits.
     */
    surprisal: number;
}

/**
 * What went into a model, and how it does on the held-back sentences from their gold words.
 */
export interface Learned {
    trained: number;
    heldBack: number;
    /**
     * The sentences that had no whole, labelled tree.
     */
    skipped: number;
    scores: Scores;
    /**
     * How the model that it started from does on the same sentences.
     */
    before: Scores | null;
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
     * Whether to merge equivalent states; arc-standard, top-down and joint can.
     */
    merge?: boolean | undefined;
    /**
     * Whether `parse` writes `Confidence=0.93` in each word's MISC: the chance that its head and
     * label are right.
     */
    confidence?: boolean | undefined;
    units?: Units | undefined;
    /**
     * `false` leaves the long units to the joint search, though the model has a chunker.
     */
    chunkFirst?: boolean | undefined;
}

/**
 * Which words a joint model gives. Other models have only one kind.
 */
export type Units = "long" | "both" | "short";

/**
 * Why a move cannot be made.
 */
export type Illegal = "unknownMove" | "emptyQueue" | "onlyRoot" | "rootStays" | "singleRoot" | "hasHead" | "noHead" | "lastWord" | "alreadySwapped" | "leftUnread" | "mustScan" | "alreadyScanned" | "nothingToPredict" | "unitOpen" | "noUnit" | "mustJoin" | "nothingToJoin" | "mustAttach" | "noNewWord";

/**
 * Why two words are taken to correspond.
 */
export type Basis = "same" | "dictionary" | "wordnet" | "vectors" | "bilingual" | "spelling" | "opposite" | "role";

/**
 * Words are given by their ids.
 */
export type Edit = { arc: { word: number; head: number; deprel: string | undefined } } | { cell: { row: string; column: Column; value: string } } | { comments: string } | { splitWord: { word: number; parts: string[]; multiword: boolean } } | { joinWords: number } | { group: number } | { ungroup: number } | { splitSentence: number } | "joinSentences" | { insertWord: { after: number; form: string } } | { deleteWord: number } | { moveWord: { word: number; to: number } } | { addEmptyNode: number } | { removeEmptyNode: string } | { enhancedArc: { row: string; remove?: string; add?: string } } | "startEnhanced" | { take: { word: number; column: Column; side: Side } } | { takeVersion: Side } | { unpin: number } | "unpinAll" | { mark: Status } | { source: string };

export interface Arc {
    head: number;
    dependent: number;
    label: string;
}

export interface Attribution {
    /**
     * Of the action, among all the legal ones.
     */
    probability: number;
    /**
     * For the top two words of the stack, first the one that the action attaches or leaves waiting.
     */
    heads: HeadDistribution[];
    /**
     * In the sentence's order.
     */
    influences: Influence[];
}

export interface CellChange {
    /**
     * The sentence's index, from 0.
     */
    sentence: number;
    word: number;
    form: string;
    /**
     * Such as `UPOS`.
     */
    column: string;
    before: string;
    after: string;
}

export interface Change {
    /**
     * In the order in which they happened; none if nothing changed.
     */
    splices: Splice[];
    /**
     * The words of an edited sentence whose arcs the parser then moved.
     */
    moved: number[];
    canUndo: boolean;
    canRedo: boolean;
    /**
     * Present if it has grown.
     */
    vocabulary: Vocabulary | null;
}

export interface Choice {
    /**
     * Without a label.
     */
    action: string;
    move: string;
    /**
     * The word predicted, or for `attach` the number of trees.
     */
    target: number | null;
    /**
     * The arc that it would build, with no label.
     */
    arc: Arc | null;
    illegal: Illegal | null;
    /**
     * Whether the whole target is still within reach after it.
     */
    correct: boolean;
}

export interface Condition {
    /**
     * Where it looks, as templates write it: `s0`, `q1`, `h`.
     */
    anchor: string;
    /**
     * The word of the anchor's subtree, such as `lc`; empty for its head.
     */
    part: string;
    /**
     * How many words to the right of that.
     */
    offset: number;
    /**
     * The far end of a stretch of words.
     */
    far_anchor: string | null;
    /**
     * What it asks, as templates write it; `between` counts the words with the tag in `names`.
     */
    question: string;
    /**
     * The word found there, 0 for ROOT.
     */
    word: number | null;
    far_word: number | null;
    /**
     * The labels or the tag in the answer.
     */
    names: string[];
    /**
     * A number in the answer lies from `least` to `most`, if that has a bound. For a long unit
     * that ends at `word`, `least` is its length.
     */
    least: number;
    most: number | null;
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
    /**
     * The long units started so far, in the joint system.
     */
    units: LongUnit[];
}

export interface Confusion {
    values: [string, string];
    count: number;
}

export interface Cuts {
    /**
     * The index of the stretch's first sentence on each side.
     */
    sentences: [number, number];
    /**
     * Each side's words, parted by ` | `, and its sentences by ` ‖ `.
     */
    words: [string, string];
}

export interface Discard {
    /**
     * Nothing for a comment.
     */
    column: Column | null;
    value: string;
}

export interface Dispute {
    word: number;
    /**
     * HEAD stands for the head and the label, as `2:obj`.
     */
    column: Column;
    /**
     * A's and B's.
     */
    values: [string, string];
    /**
     * The side whose value the word has for now.
     */
    shown: Side;
}

export interface Edge {
    /**
     * `arg1`, `arg2`, `arg3`, `cause`, `mod`, `count`, `is`, or a preposition or particle.
     */
    relation: string;
    /**
     * An index into the nodes.
     */
    from: number;
    to: number;
}

export interface Exercise {
    system: SystemName;
    /**
     * With the target tree.
     */
    sentence: Sentence;
    /**
     * The labels to choose from, besides the root's.
     */
    labels: string[];
    /**
     * Two arcs of the target that cross, if the system cannot build such arcs.
     */
    crossing: Arc[];
    start: Configuration;
    steps: Step[];
    /**
     * Every action of the system, legal or not; none once the parse has ended.
     */
    choices: Choice[];
    /**
     * The number of the action that put the whole target out of reach.
     */
    strayedAt: number | null;
    /**
     * Whether the search for a way to the target gave up, so that the last action is unjudged.
     */
    undecided: boolean;
    /**
     * The target's arcs that no further actions can build.
     */
    lost: Arc[];
    /**
     * Those of them that the last action lost.
     */
    justLost: Arc[];
    /**
     * If the last action strayed and yet lost no arc outright, one that now costs another.
     */
    blocked: Arc | null;
    /**
     * The numbers of the actions that were mistakes.
     */
    slips: number[];
}

export interface Finding {
    verdict: Verdict;
    topic: Topic;
    /**
     * Nothing if only the second passage says it.
     */
    first: Statement | null;
    second: Statement | null;
}

export interface Found {
    matches: number;
    /**
     * The indices of the sentences that have any.
     */
    sentences: number[];
    /**
     * The matches by the field that was asked for, the commonest value first. `_` is for none.
     */
    counts: [string, number][];
}

export interface Graph {
    /**
     * In the order of their words.
     */
    nodes: Node[];
    /**
     * At most one from a node to another.
     */
    edges: Edge[];
}

export interface HeadChance {
    /**
     * 0 for ROOT.
     */
    head: number;
    probability: number;
}

export interface HeadDistribution {
    word: number;
    /**
     * The likeliest few, likeliest first.
     */
    heads: HeadChance[];
}

export interface HistoryLeaf {
    /**
     * Nothing where the history has no further tree or dependent.
     */
    word: number | null;
    symbol: string | null;
    /**
     * The word above it; nothing for the head of a partial tree.
     */
    head: number | null;
}

export interface Influence {
    word: number;
    /**
     * The action's probability when the network cannot see this word.
     */
    probability: number;
}

export interface Lineage {
    /**
     * Without their beams.
     */
    steps: Step[];
    /**
     * After each step of the winner, an index into that step's `beam`, which continues into its
     * `dropped`.
     */
    places: number[];
}

export interface LongUnit {
    /**
     * The ids of its first and last short unit.
     */
    first: number;
    last: number;
    upos: string;
}

export interface MeaningComparison {
    /**
     * From 0 for unrelated passages to 5 for those that mean the same.
     */
    score: number;
    /**
     * The measures that the score is made from.
     */
    parts: Part[];
    languages: [Language, Language];
    graphs: [Graph, Graph];
    links: NodeLink[];
    /**
     * What differs, then what agrees, then what only one passage says.
     */
    findings: Finding[];
    /**
     * For the data used, as its licences ask.
     */
    credits: string[];
}

export interface Measure {
    /**
     * The words for which both sides give a value.
     */
    compared: number;
    agreed: number;
    /**
     * Cohen's; nothing if chance alone would give full agreement.
     */
    kappa: number | null;
}

export interface Mistake {
    /**
     * Counted from 1.
     */
    step: number;
    action: string;
    /**
     * Each action that would have been right there.
     */
    expected: string[];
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

export interface Node {
    /**
     * The lemma in lower case, or a number in digits.
     */
    concept: string;
    kind: NodeKind;
    negated: boolean;
    /**
     * Which sentence of the text, counted from 0.
     */
    sentence: number;
    /**
     * The ids of its words there.
     */
    words: number[];
}

export interface Part {
    name: string;
    value: number;
    /**
     * Whether it is one of the thesis's measures.
     */
    fromThesis: boolean;
}

export interface Reason {
    template: string;
    conditions: Condition[];
    weight: number;
}

export interface Refusal {
    sentence: number;
    /**
     * Names the sentence too.
     */
    cause: string;
}

export interface Refused {
    text: string;
    /**
     * None if the parse has ended, or if the action names a word that it cannot take.
     */
    illegal: Illegal | null;
}

export interface Review {
    /**
     * Those that could be taken, in the system's own spelling and without labels.
     */
    actions: string[];
    /**
     * The action after them, if there is one, which could not be taken.
     */
    refused: Refused | null;
    isFinished: boolean;
    /**
     * How many of the target's arcs were built, with their labels if those count.
     */
    rightArcs: number;
    arcs: number;
    firstMistake: Mistake | null;
}

export interface Round {
    number: number;
    /**
     * With the tree that the search found before the update.
     */
    predicted: Sentence;
    /**
     * The search, run to its end.
     */
    search: Step[];
    gold: Step[];
    /**
     * Gold's index in the beam after each step, for as long as it is there.
     */
    goldPlaces: number[];
    /**
     * After how many steps each rule would cut.
     */
    early: number | null;
    maxViolation: number | null;
    /**
     * What the update moves away from: the best hypothesis at the cut.
     */
    rival: Step[];
    /**
     * The largest rises, then the largest falls.
     */
    changes: WeightChange[];
    /**
     * How many weights changed in all.
     */
    changed: number;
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

export interface TrainingTrace {
    /**
     * The first few of those given.
     */
    sentences: Sentence[];
    /**
     * Whether each round caused an update. They end with the first epoch that has none.
     */
    updates: boolean[];
    round: Round;
}

export interface TrainingTraceSettings {
    system: SystemName;
    beam: number;
    /**
     * Early update, or else max-violation.
     */
    early: boolean;
    /**
     * The round to show, from 0; the last if there are fewer. A round is one sentence once.
     */
    round: number;
}

export interface Triple {
    predicate: Term;
    role: Role;
    argument: Term;
    /**
     * Whether the argument is the noun that the predicate's relative clause modifies.
     */
    gap: boolean;
}

export interface Variant {
    /**
     * A UPOS, or a label with an arrow that points to the dependent.
     */
    value: string;
    /**
     * Each as the sentence's index and the word's id.
     */
    places: [number, number][];
}

export interface Variation {
    /**
     * The word before, the words at issue, and the word after, all in lower case. A sentence's
     * edge is empty.
     */
    context: [string, string, string];
    /**
     * The commonest first.
     */
    variants: Variant[];
}

export interface WeightChange {
    /**
     * The move that the weight belongs to, with the label if it is the label's.
     */
    action: string;
    template: string;
    conditions: Condition[];
    before: number;
    after: number;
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

export type Column = "form" | "lemma" | "upos" | "xpos" | "feats" | "head" | "deprel" | "deps" | "misc";

export type Field = "any" | "form" | "lemma" | "tag" | "label";

export type InputFormat = "text" | "lines" | "tokens" | "conllu";

export type Keep = "tags" | "all";

export type Labels = "types" | "ud";

export type Language = "en" | "ja";

export type NodeKind = "event" | "entity" | "name" | "quality" | "number";

export type Role = "subject" | "object" | "indirect-object";

export type Schema = "hf1" | "hf2" | "pch" | "ach1" | "ach2" | "cwh";

export type SchemaUnits = "long" | "short";

export type Scheme = "ud" | "sud" | { own: { tags: string[]; labels: string[] } };

export type Side = "a" | "b";

export type Status = "unmarked" | "proposed" | "edited" | "approved";

export type SystemName = "arc-standard" | "arc-eager" | "swap" | "top-down" | "joint" | "context-tree";

export type Topic = "swap" | "negation" | "concept" | "relation" | "indirect";

export type Verdict = "differs" | "agrees" | "only";

export type WidthPolicy = "count" | "gap" | "norm" | "taper";


export class Treebank {
    free(): void;
    [Symbol.dispose](): void;
    /**
     * Throws the first fault that keeps a sentence from being read.
     */
    checkReadable(): void;
    highlight(request: string, at: number): Highlight;
    constructor(conllu: string);
    /**
     * Applies the rule, and gives the whole file with what was done.
     */
    rewrite(rule: string): [string, Rewriting];
    rewriting(rule: string): Rewriting;
    search(request: string, count_by?: string | null): Found;
    splice(at: number, removed: number, sources: string[]): void;
    validate(scheme: Scheme): Finding[];
    variations(): Variation[];
}

export function __wbg_reset_state(): void;

export function agreement(one: string, other: string): Agreement;

/**
 * One document that holds the disagreements of both.
 */
export function merge(one: string, other: string): string;

export function start(): void;

export type InitInput = RequestInfo | URL | Response | BufferSource | WebAssembly.Module;

export interface InitOutput {
    readonly memory: WebAssembly.Memory;
    readonly __wbg_treebank_free: (a: number, b: number) => void;
    readonly agreement: (a: number, b: number, c: number, d: number) => [number, number, number];
    readonly merge: (a: number, b: number, c: number, d: number) => [number, number, number, number];
    readonly start: () => void;
    readonly treebank_checkReadable: (a: number) => [number, number];
    readonly treebank_highlight: (a: number, b: number, c: number, d: number) => [number, number, number];
    readonly treebank_new: (a: number, b: number) => number;
    readonly treebank_rewrite: (a: number, b: number, c: number) => [number, number, number];
    readonly treebank_rewriting: (a: number, b: number, c: number) => [number, number, number];
    readonly treebank_search: (a: number, b: number, c: number, d: number, e: number) => [number, number, number];
    readonly treebank_splice: (a: number, b: number, c: number, d: number, e: number) => void;
    readonly treebank_validate: (a: number, b: any) => [number, number, number];
    readonly treebank_variations: (a: number) => [number, number, number];
    readonly __wbindgen_malloc: (a: number, b: number) => number;
    readonly __wbindgen_realloc: (a: number, b: number, c: number, d: number) => number;
    readonly __wbindgen_free: (a: number, b: number, c: number) => void;
    readonly __wbindgen_exn_store: (a: number) => void;
    readonly __externref_table_alloc: () => number;
    readonly __wbindgen_externrefs: WebAssembly.Table;
    readonly __externref_table_dealloc: (a: number) => void;
    readonly __externref_drop_slice: (a: number, b: number) => void;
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
export function __wbg_reset_state(): void;
