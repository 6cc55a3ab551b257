import { counted } from "../numbers.js";

const and = new Intl.ListFormat("en-GB");
const or = new Intl.ListFormat("en-GB", { type: "disjunction" });

export const drive = {
  system: "System",
  yourMove: "Your move",
  arcLabel: "Label",
  labelOf: (arc: string) => `The label of ${arc}`,
  cancel: "Cancel",
  driveKeys: "Keys: an action’s number takes it, U undoes, and H gives a hint.",
  built: "The tree is finished. You can still undo actions.",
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
};
