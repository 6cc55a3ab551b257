import { isolated } from "../../diagram/direction.js";
import { counted } from "../numbers.js";

const as = (label: string): string => (label && label !== "_" ? label : "a dependent");

export const stepper = {
  quoted: (text: string) => `‘${isolated(text)}’`,
  signed: (value: number) => `${value < 0 ? "−" : "+"}${Math.abs(value).toFixed(1)}`,
  panel: "Details",
  panels: { beam: "Beam", why: "Why", glossary: "Labels", export: "Export" },

  told: {
    start: "ROOT is alone on the stack, and every word waits in the queue.",
    shift: (word: string) => `${word} moves from the queue onto the stack.`,
    arcAndPop: (head: string, word: string, label: string) =>
      `${word} is attached to ${head} as ${as(label)}, and leaves the stack.`,
    arcAndPush: (head: string, word: string, label: string) =>
      `${word} is attached to ${head} as ${as(label)}, and moves onto the stack.`,
    reduce: (word: string) => `${word} leaves the stack, and can take no more dependents.`,
    swap: (word: string, top: string) =>
      `${word} goes back to the queue, so ${top} now comes before it.`,
    predict: (head: string, word: string, left: boolean) =>
      `${head} predicts ${word} as a dependent on its ${left ? "left" : "right"}, and puts it on the stack.`,
    scan: (word: string) => `The queue has reached the predicted word ${word}, so it is read.`,
    complete: (head: string, word: string, label: string) =>
      `${word} is complete: it is attached to ${head} as ${as(label)}, and leaves the stack.`,
  },

  width: "Width",
  keep: "Policy",
  lattice:
    "The hypotheses of each step, best at the top. The table below lists the present step's.",
  legend: {
    winner: "final winner",
    followed: "followed",
    trailing: "winner not in the lead",
    cutoff: "cut-off",
    pruned: "pruned",
    merged: "merged",
  },
  trailing: (count: number, total: number): string =>
    count === 0
      ? "The winner leads at every step."
      : `The winner is not in the lead at ${count} of ${total} steps.`,
  stackTop: "Top of stack",
  follow: "Follow this hypothesis",
  prunedOf: (count: number) => `pruned (${count} in all)`,
  mergedInto: (rank: number) => `merged into #${rank}`,
  backToWinner: "Back to the winner",
  fates: {
    pruned: (step: number) => `You are following a hypothesis that is pruned at step ${step}.`,
    merged: (step: number, rank: number) =>
      `You are following a hypothesis that is merged into #${rank} at step ${step}.`,
    childless: (step: number) =>
      `You are following a hypothesis that lasts to step ${step}. Nothing made from it is kept.`,
    finished: (rank: number) => `You are following the hypothesis that finishes as #${rank}.`,
  },

  nextActions: "What next?",
  taken: "taken",
  notTheBest: "The action taken does not score best here. Only a beam keeps such a choice alive.",
  lastActions: "What was possible?",
  explaining: {
    next: (step: number) => `Why the next action, step ${step}, will be`,
    last: (step: number) => `Why the last action, step ${step}, was`,
  },
  explainedAction: "The action to explain",
  explainLast: "Last action",
  explainNext: "Next action",
  leads: (action: string, rival: string, points: string, isAhead: boolean) =>
    isAhead
      ? `${action} is ${points} ahead of the runner-up, ${rival}.`
      : `${action} is ${points} behind ${rival}.`,
  likelier: (action: string, chance: string, rival: string, other: string) =>
    `The network gives ${action} ${chance}, and its closest rival, ${rival}, ${other}.`,
  setsApart: "What sets the two apart most",
  favours: (points: string, action: string) => `${points} more for ${action}:`,
  hiddenToGuess: "This would give away the steps to come, which are hidden.",
  wholeStacks: "Whole stack and queue",
  hideAhead: "Hide the steps to come",
  oracle: "oracle",
  beamWidth: (width: number) => `beam ${width}`,
  tag: "Tag",
  makeRoot: "Make root",
  howToCorrect:
    "Drag a word onto its head, and click a label or a tag to change it. Keys: ← and → choose a word; Enter on it and then on its head; L label; T tag; R root.",
  reasonsFor: "For and against",
  remainder: (count: number) => `The rest (${counted(count, "feature")})`,
};
