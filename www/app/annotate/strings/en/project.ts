// What a treebank project needs beyond correcting arcs.

import type { ProblemKind } from "../../../../../pkg/annotate.js";
import { isolated } from "../../../../ui/diagram/direction.js";
import { counted } from "../../../../ui/strings/numbers.js";
import { en as site } from "../../../strings/en.js";

const { number } = site;

export const project = {
  chooseHead: "Choose its head",
  addHead: "Add a head",
  pickNode: "Drag a node onto a head to add an enhanced arc. The basic tree stays as it is.",
  labelFrom: (head: string) => `Label of the arc from ${head}`,
  startEnhanced: "Start from the basic tree",
  addEmptyNode: "Add empty node",
  removeEmptyNode: "Remove empty node",
  insertWord: "Insert word…",
  newWord: "New word",
  insertBefore: (form: string) => `Before “${isolated(form)}”, not after it`,
  insert: "Insert",
  deleteWord: "Delete word",
  moveEarlier: "Move earlier",
  moveLater: "Move later",
  addTo: (column: string) => `Add to ${column}`,
  removeItem: (item: string) => `Remove ${item}`,
  addArc: (arc: string) => `Add ${arc}`,
  replaceArc: (old: string, arc: string) => `Replace ${old} with ${arc}`,
  exportTree: "Export the tree",
  reallyDiscardValues: (values: string[]) =>
    `This edit discards:\n\n${values.join("\n")}\n\nGo on? You can undo it.`,

  validate: "Validate",
  errors: "Errors",
  variations: "Inconsistencies",
  checking: "Checking",
  checkAgain: "Check again",
  findings: (count: number) => (count === 0 ? "The document is valid." : counted(count, "finding")),
  variationsFound: (count: number): string =>
    count === 0
      ? "The same words between the same neighbours are always annotated alike."
      : `Annotated in more than one way between the same neighbours: ${number(count)}`,
  rule: "Rule",
  showMore: "Show more",
  more: (count: number) => `and ${number(count)} more`,
  sentenceAt: (at: number) => `Sentence ${number(at)}`,
  scheme: "Scheme",
  schemes: { ud: "UD", sud: "SUD", own: "Own lists" },
  ownLists: { tags: "Tags", labels: "Labels" },
  /** English comes with each problem. */
  rules: {} as Partial<Record<ProblemKind, string>>,
  problem: (rule: string, names: string[], detail: string) =>
    `${rule.charAt(0).toUpperCase()}${rule.slice(1)}${detail && ` (${isolated(detail)})`}${names.length > 0 ? `: ${names.join(", ")}` : ""}.`,

  patterns: "Patterns",
  request: "Request or rule, in Grew’s language",
  findMatches: "Find",
  countBy: "Count by",
  counts: "Counts",
  starter: "Examples",
  starters: {
    objectFirst: "An object before its verb",
    noSubject: "Main verbs without a subject",
    indirectObjects: "Verbs with an indirect object",
    labelsOfNouns: "The labels of nouns",
    crossing: "Crossing arcs",
    retag: "Rewrite: tag copulas AUX",
    relabel: "Rewrite: obl under a noun to nmod",
  },
  matches: (count: number, sentences: number) =>
    `${number(count)} ${count === 1 ? "match" : "matches"} in ${counted(sentences, "sentence")}`,
  showChanges: "Show the changes",
  changes: "Changes",
  wouldChange: (cells: number, sentences: number) =>
    `The rule would change ${counted(cells, "value")} in ${counted(sentences, "sentence")}.`,
  leftAlone: (count: number) => `${counted(count, "sentence")} would stay unchanged:`,
  applyRule: "Apply",

  twoAnnotators: "Two annotators",
  twoAnnotatorsHelp: "Open two CoNLL-U files of one text, to measure agreement and merge them.",
  fileOf: (side: string) => `Open file ${side}`,
  agreement: "Agreement",
  comparedWords: "Words",
  agreementOn: { tags: "Tags", heads: "Heads", labels: "Labels", arcs: "Heads and labels" },
  tagConfusions: "Tags, A / B:",
  labelConfusions: "Labels, A / B:",
  cutDifferently: (count: number, [one, other]: number[], shared: number) =>
    `Cut differently in ${counted(count, "place")}: A has ${number(one ?? 0)} words, B ${number(other ?? 0)}, and ${number(shared)} are the same`,
  adjudicate: "Go through the disagreements",
  disputes: "Disagreements",
  disputesLeft: (count: number) => `${number(count)} left in the document`,
  disputed: (count: number) => counted(count, "disagreement"),
  cuts: "Words and sentences",

  backup: "Backup",
  backUp: "Back up everything",
  restore: "Restore a backup",
  restored: (documents: number, models: number): string =>
    documents + models === 0
      ? "All of that backup is here already."
      : `Restored ${counted(documents, "document")} and ${counted(models, "model")}.`,
  restoredCopy: (name: string) => `${name} (restored)`,
  lastExport: (date: string) => `Last exported ${date}.`,
  neverExported: "Never exported.",
  saveTo: (name: string) => `Save to ${isolated(name)}`,
  reallyOverwrite: (name: string) => `“${name}” has changed since it was opened. Overwrite it?`,
  databaseTroubles: {
    blocked:
      "Another tab has an older release of this site open. Close or reload it, and your documents will open here. Nothing is lost.",
    newer:
      "A newer release of this site has stored your documents, and this page cannot open them. They are untouched: reload to get that release.",
  },
};
