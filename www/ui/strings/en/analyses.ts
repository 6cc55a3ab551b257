// The stepper's words for joint chunking and for the structured language model.

const and = new Intl.ListFormat("en-GB");

export const analyses = {
  shortStack: "Short-unit stack",
  unitsTold: {
    start: (word: string, tag: string) =>
      `${word} starts a long unit tagged ${tag}, on the short-unit stack.`,
    extend: (word: string, unit: string) =>
      `${word} moves onto the short-unit stack, to continue ${unit}.`,
    join: (head: string, word: string) => `${word} is joined to ${head} inside the long unit.`,
    finish: (unit: string) => `${unit} is a whole long unit, and moves onto the stack.`,
  },
  unitSays: {
    compound: (starts: boolean) => `starts ${starts ? "a" : "no"} known compound function word`,
    tagged: (tag: string) => `is a long unit tagged ${tag}`,
    unjoined: "is a short unit that waits to be joined",
    is: (unit: string) => `spells ${unit}`,
    length: (count: number) => `has ${count} short unit${count === 1 ? "" : "s"}`,
    starts: (word: string) => `starts with ${word}`,
    startsTagged: (tag: string) => `starts with a word tagged ${tag}`,
  },

  history: "History chosen",
  surprisal: "Surprisal in bits",
  sentenceEnd: "end",
  noHistoryYet: "Step forward to see what each prediction looks at.",
  nothingMore: "nothing further left",
  noTrees: "no tree",
  seenHistory: (leaves: number, seen: number) =>
    `${leaves > 0 ? "Training met this pattern" : "No history is used. Training made this choice"} ${seen.toLocaleString("en")} times.`,
  predicted: (symbol: string | null, bits: string) =>
    `After it, ${symbol ?? "this number of trees"} costs ${bits} bits.`,
  historyTold: {
    generate: (word: string) =>
      `${word} is predicted from the partial trees, and becomes a tree of its own.`,
    attach: (head: string, words: string[]) =>
      words.length > 0
        ? `${head} takes the ${words.length > 1 ? "trees" : "tree"} of ${and.format(words)}.`
        : `No tree attaches to ${head}.`,
    end: (root: string) => `The sentence's end is predicted, so ${root} is its root.`,
  },
  leafText: (word: string | null, symbol: string, head: string | null) =>
    word
      ? `${head ? `under ${head} stands` : "a partial tree ends in"} ${word} (${symbol})`
      : `${head ? `${head} has no further dependent` : "there is no further partial tree"}`,
};
