export const vectors = {
  mode: "Words",
  word: "A word",
  firstWord: "might",
  examples: "Try",
  empty: "Type an English or Japanese word to see the words that are used like it.",
  nearest: (word: string) => `The words nearest to “${word}”, by four ideas of its context`,
  kinds: {
    concat: "The parser’s stack and queue, side by side",
    multi: "The parser’s stack and queue, all agreeing",
    linear: "Three words on either side",
    tree: "Three generations up and down the tree",
  },
  alone: "In this list only",
  legend: ". The numbers are cosines; compare them within a list. Choose a word to follow it.",
  missing: (word: string) =>
    `There is no vector for “${word}”. Only single words that are frequent in articles on Kyoto have one.`,
  spelledLike: "Spelled like it",
  credit:
    "Vectors from the Japanese-English Bilingual Corpus of Wikipedia’s Kyoto Articles (NICT), as parsed by arcstep · CC BY-SA 3.0",
};
