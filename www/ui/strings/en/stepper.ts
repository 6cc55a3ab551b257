import { counted } from "../numbers.js";

const as = (label: string): string => (label && label !== "_" ? label : "a dependent");

export const stepper = {
  quoted: (text: string) => `‘${text}’`,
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
  nothingNext: "This parse has ended, so there is no action to weigh. Step back to see some.",
  reasonsFor: "For and against",
  remainder: (count: number) => `The rest (${counted(count, "feature")})`,
};
