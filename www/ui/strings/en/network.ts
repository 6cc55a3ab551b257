// The stepper's words for a neural network.

export const network = {
  networkScores:
    "A network’s score is 10 times the natural logarithm of a probability: 0 is certain, −7 is about one in two, and −23 is one in ten.",
  networkGap: "The gap is in the same units.",

  hiddenWords: "Which words matter?",
  mattersMost: (word: string, action: string, from: string, to: string, falls: boolean) =>
    `${word} matters most. Hide it from the network, and ${action} ${falls ? "falls" : "rises"} from ${from} to ${to}.`,
  noWordMatters: (action: string, chance: string) =>
    `No single word matters much. Whichever is hidden from the network, ${action} stays close to ${chance}.`,
  onlyAction: (action: string) => `Only ${action} is allowed here, so there is nothing to decide.`,
  hiddenWordsKey: "Under each word is the action’s probability when that word alone is hidden.",
  hiddenWordsMarks: "▼ marks a word that speaks for the action, and ▲ one that speaks against it.",
  nearWordsOnly: "Only the words near the top of the stack are tried.",

  headChances: "Which head does the network expect?",
  headOf: (word: string) => `The head of ${word}`,

  showLinear: "Show the linear model’s features",
  showNetwork: "Show the neural network’s view",
  sharedStep: "The same sentence, at this step or the last one that both models share.",
};
