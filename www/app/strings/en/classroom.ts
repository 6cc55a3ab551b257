import { counted } from "../../../ui/strings/numbers.js";

const and = new Intl.ListFormat("en-GB");
const or = new Intl.ListFormat("en-GB", { type: "disjunction" });

export const classroom = {
  whole: (value: number) => `${value}`.replace("-", "−"),
  mode: "Mode",
  modes: { watch: "Watch", drive: "Drive it", learn: "Watch it learn" },
  projector: "Projector mode",
  leaveProjector: "Leave projector mode",

  system: "System",
  yourMove: "Your move",
  arcLabel: "Label",
  hint: "Hint",
  undo: "Undo",
  undoTo: (step: number) => `Undo to before action ${step}`,
  restart: "Start again",
  hideTarget: "Hide the target tree",
  chooseLabels: "Choose the labels too",
  illegal: {
    unknownMove: "This system has no such move.",
    emptyQueue: "The queue is empty.",
    onlyRoot: "ROOT is alone on the stack.",
    rootStays: "ROOT stays on the stack and takes no head.",
    singleRoot: "ROOT takes one dependent, which must cover the whole queue first.",
    hasHead: "The top of the stack has a head already.",
    noHead: "The top of the stack has no head yet.",
    lastWord: "The last word joins only by right-arc, once every word on the stack has a head.",
    alreadySwapped: "These two words have been swapped already.",
    leftUnread: "Words to the left of the top of the stack are still unread.",
    mustScan: "The top of the stack is next in the queue, so it must be scanned.",
    alreadyScanned: "The top of the stack has been scanned already.",
    nothingToPredict: "No word is left for the top of the stack to predict.",
    unitOpen: "The long unit on the short-unit stack must be finished first.",
    noUnit: "No long unit has been started.",
    mustJoin: "The two short units must be joined first.",
    nothingToJoin: "The short-unit stack needs two items.",
    mustAttach: "The newest word must first be told how many trees it takes.",
    noNewWord: "No new word waits for its trees.",
  },
  verdicts: {
    begin: "Build the target tree, one action at a time. Any order that builds it is right.",
    right: "Good. The whole target tree is still within reach.",
    lost: (arcs: string[]) =>
      `After that move, the ${arcs.length > 1 ? "arcs" : "arc"} ${and.format(arcs)} can no longer be built.`,
    blocked: (arc: string) =>
      `After that move, ${arc} can be built only by giving up another arc of the target.`,
    label: (arc: string, label: string) =>
      `The arc ${arc} is right, but its label is not ${label}.`,
    astray: (step: number) => `The whole target has been out of reach since action ${step}.`,
    undecided: "No arc is lost, but these swaps leave too many orders to check the whole tree.",
  },
  hintActions: (actions: string[]) => `Try ${or.format(actions)}.`,
  hintUndo: (step: number) => `Go back to before action ${step}.`,
  result: (right: number, heads: number, words: number, slips: number, hints: number) =>
    `Score: ${right} of ${counted(words, "arc")} right` +
    `${heads > right ? ` (${heads} without their labels)` : ""}, ` +
    `with ${counted(slips, "slip")} and ${counted(hints, "hint")}.`,
  crossing: (one: string, other: string, system: string) =>
    `The arcs ‘${one}’ and ‘${other}’ cross. ${system} joins only words with nothing unattached ` +
    "between them, so each of these arcs stands in the other's way. Swap reorders the words " +
    "until they are neighbours.",
  useSwap: "Drive it with swap",

  corpus: "Train on",
  corpora: { en: "Four English trees", ja: "Four Japanese trees", text: "My own text" },
  firstCorpus: "en" as "en" | "ja",
  firstSentences: (count: number) => `Only the first ${count} sentences are used.`,
  rule: "Update",
  rules: { early: "Early update", "max-violation": "Max-violation" },
  epoch: (number: number) => `Epoch ${number}`,
  round: (epoch: number, sentence: number, updated: boolean) =>
    `Epoch ${epoch}, sentence ${sentence}: ${updated ? "wrong" : "right"}`,
  fromZero: "Every weight is 0, so all actions tie and the first ones listed are kept.",
  goldWins: "The search finds the gold path, so no weight changes.",
  goldLoses: (leaves: number | undefined, early: number, most: number) =>
    `${leaves ? `Gold leaves the beam at step ${leaves}` : "Gold stays in the beam but does not win"}. ` +
    `Early update cuts at step ${early}; max-violation cuts at step ${most}, where gold is furthest behind.`,
  goldTree: "Gold",
  predictedTree: "Predicted, before the update",
  goldPath: "gold",
  paths: "The two paths, up to the cut",
  towardsGold: "Gold (+1)",
  awayFromBest: "Best in the beam (−1)",
  sharedSteps: (count: number) =>
    `The paths share ${counted(count, "step")}, whose updates cancel.`,
  weights: "Weights that change",
  weightsShown: (shown: number, total: number) => `${shown} of ${total}`,
  showLargest: (count: number) => `Show the largest ${count}`,
  showFewer: "Show fewer",

  export: "Export",
  exports: {
    links: "Link",
    tree: "Finished tree",
    state: "Arcs so far",
    table: "Transition table",
    page: "Every step, in one file",
  },
  arc: "Arc",
  copyLink: "Copy a link to this step",
  copyExercise: "Copy as an exercise",
  exportFailed: (cause: string) => `The file could not be made: ${cause}`,

  offline: (kept: number, total: number) =>
    `Works offline with ${kept === total ? `all ${total}` : `${kept} of ${total}`} models.`,
  saveAll: "Save all models",
  saving: "Saving…",
  saveFailed: "Some could not be saved. Check your connection and free space.",
  newRelease: "A new version of arcstep is ready.",
  renew: "Reload",
};
