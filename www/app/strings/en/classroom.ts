import { counted } from "../../../ui/strings/numbers.js";

export const classroom = {
  whole: (value: number) => `${value}`.replace("-", "−"),
  mode: "Mode",
  modes: { watch: "Watch", drive: "Drive it", learn: "Watch it learn", homework: "Homework" },
  projector: "Projector mode",
  leaveProjector: "Leave projector mode",

  correct: "Correct the tree",
  doneCorrecting: "Done correcting",
  dropCorrections: "Undo my corrections",
  drawing: "Drawing",
  drawings: { wrapped: "Arcs", line: "Arcs on one line", tree: "Top-down tree" },
  beside: "Beside it",
  nothingBeside: "Nothing",
  searchAt: (width: number) => `The same model at beam ${width}`,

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
    slides: "A slide for each step",
    worksheet: "Worksheet and key",
  },
  zipOf: (format: string) => `${format} pictures (zip)`,
  printPages: "Print pages",
  printableSheet: "Printable",
  latexSheet: "LaTeX source",
  worksheet: {
    title: "Worksheet",
    key: "Answer key",
    name: "Name",
    task: (system: string) =>
      `${system}. Fill in each action that builds this tree, the stack and the queue after it, and any new arc.`,
    otherOrders: "Other orders of actions may build the same tree.",
  },
  arc: "Arc",
  copyLink: "Copy a link to this step",
  copyExercise: "Copy as an exercise",
  exportFailed: "The file could not be made:",

  offline: (kept: number, total: number) =>
    `Works offline with ${kept === total ? `all ${total}` : `${kept} of ${total}`} models.`,
  saveAll: "Save all models",
  saving: "Saving…",
  saveFailed: "Some could not be saved. Check your connection and free space.",
  newRelease: "A new version of arcstep is ready.",
  renew: "Reload",
};
