export const pairs = {
  detail: ["A man wearing a straw hat is playing the guitar.", "A man with a hat plays the piano."],
  swap: ["The dog chased the cat.", "The cat chased the dog."],
  passive: ["The dog chased the cat.", "The cat was chased by the dog."],
  relative: ["I like the hat that a man wears.", "A man wears a hat."],
  negation: ["The boy wants to buy a big car.", "The boy does not want to buy a large car."],
  japaneseSwap: ["犬が猫に追われた。", "犬に猫が追われた。"],
  across: ["A woman is reading a book in the park.", "女性が公園で新聞を読んでいる。"],
} satisfies Record<string, [string, string]>;

export type PairName = keyof typeof pairs;
