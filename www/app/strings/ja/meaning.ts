import type { meaning as english } from "../en/meaning.js";

export const meaning: typeof english = {
  mode: "意味",
  letters: ["A", "B"],
  sentences: ["文 A", "文 B"],
  examples: "例",
  ownPair: "選んでください…",
  pairs: {
    detail: "似た場面",
    swap: "役割の入れ替わり（英語）",
    passive: "能動と受動",
    relative: "関係節",
    negation: "否定",
    japaneseSwap: "役割の入れ替わり（日本語）",
    across: "英語と日本語",
  },
  empty: [
    "文 A が空です。文を二つ入力するか、例を選んでください。",
    "文 B が空です。A と比べる文を入力するか、例を選んでください。",
  ],
  refused: "比較できませんでした。",
  lexicons: "辞書",
  credit: (credit) => `辞書とスコア: ${credit}`,

  score: "類似度",
  swapped: "役割が入れ替わっています。",
  denied: "一方が他方の内容を否定しています。",
  tally: (agrees, differs, only) =>
    differs + only === 0
      ? "すべての点で一致しています。"
      : `一致 ${agrees} 件、相違 ${differs} 件、片方のみ ${only} 件。`,

  diagram: "A と B の意味グラフとその対応。同じ内容を下の一覧にも示します。",
  legend:
    "arg1 は動作主、arg2 は対象、arg3 は受け手、mod は修飾、¬ は否定です。" +
    "破線は相違、点線は片方の文だけにあるものを示します。",
  kinds: { event: "事象", entity: "実体", name: "名前", quality: "性質", number: "数" },
  likeness: (basis, similarity) => `${basis}（類似度 ${similarity.toFixed(2)}）`,
  bases: {
    same: "同じ語",
    dictionary: "対訳辞書",
    wordnet: "WordNet で関連",
    vectors: "ベクトルが類似",
    bilingual: "二言語ベクトルが類似",
    spelling: "表記が類似",
    opposite: "反意語",
    role: "同じ役割",
  },

  groups: { differs: "相違", agrees: "一致", first: "A のみ", second: "B のみ" },
  nothing: "なし",
  topics: {
    swap: "役割の入れ替わり",
    concept: "異なる概念",
    negation: "片方で否定",
    relation: "異なる関係",
    indirect: "事象を介した関係（rel*）",
  },

  partsTitle: "スコアの内訳",
  furtherParts: "その他の指標",
  method:
    "これらの指標からサポートベクター回帰でスコアを求めます。回帰は人による評定" +
    "（0 は無関係、5 は同じ意味）から学習しています。役割が入れ替わった文は 3 以下とします。",
  parts: {
    alignment: "グラフの対応",
    tuples: "タプルの重なり",
    words: "単語の重なり",
    containment: "包含関係",
    synsets: "WordNet での近さ",
    unigrams: "ユニグラムの重なり",
    bigrams: "バイグラムの重なり",
    trigrams: "トライグラムの重なり",
    leastCovered: "対応した割合（小）",
    mostCovered: "対応した割合（大）",
    rareWords: "一致する語（希少度で加重）",
    nearestWords: "最も近い語",
    nearestVectors: "最も近いベクトル",
    nearestBilingual: "最も近い二言語ベクトル",
    meanVectors: "平均ベクトル",
    meanBilingual: "平均二言語ベクトル",
    leastLacking: "対応しない量（小）",
    mostLacking: "対応しない量（大）",
    eventsLacking: "対応しない事象",
    entitiesLacking: "対応しない実体",
    namesLacking: "対応しない名前",
    numbersLacking: "対応しない数",
    rarestLacking: "対応しない最も希少な語",
    firstWords: "先頭の語の対応",
    rarity: "平均の希少度",
    events: "事象の割合",
    namesAndNumbers: "名前と数の割合",
    opposites: "反意語の対応",
    negation: "片方だけの否定",
    size: "グラフの大きさ",
    sizeRatio: "大きさの比",
    shortLetterRuns: "短い文字列の重なり",
    longLetterRuns: "長い文字列の重なり",
    conceptLetters: "概念の文字の重なり",
  },
  trees: "依存構造木",
  treesNote: "グラフはこれらの木から作ります。木を直すには CoNLL-U で貼り付けてください。",
};
