import type { analyses as english } from "../en/analyses.js";

export const analyses: typeof english = {
  shortStack: "短単位スタック",
  unitsTold: {
    start: (word, tag) => `${word}を短単位スタックに載せ、品詞 ${tag} の長単位を始めます。`,
    extend: (word, unit) => `${word}を${unit}の続きとして短単位スタックに載せます。`,
    join: (head, word) => `長単位の内部で${word}を${head}につなぎます。`,
    finish: (unit) => `${unit}を長単位として確定し、スタックへ移します。`,
  },
  unitSays: {
    compound: (starts) => `既知の複合辞の先頭${starts ? "" : "ではない"}`,
    tagged: (tag) => `長単位の品詞が ${tag}`,
    unjoined: "結合を待つ短単位",
    is: (unit) => `長単位が${unit}`,
    length: (count) => `短単位が${count}語`,
    starts: (word) => `${word}で始まる`,
    startsTagged: (tag) => `最初の短単位の品詞が ${tag}`,
  },

  history: "選ばれた履歴",
  surprisal: "サプライザル（ビット）",
  sentenceEnd: "文末",
  noHistoryYet: "先へ進むと、それぞれの予測が参照した履歴を表示します。",
  nothingMore: "これより左には何もない",
  noTrees: "木を取らない",
  seenHistory: (leaves, seen) =>
    `${leaves > 0 ? "このパターンは" : "履歴は使いません。この予測は"}学習データに${seen.toLocaleString("ja")}回現れました。`,
  predicted: (symbol, bits) =>
    `このとき${symbol ? ` ${symbol} ` : "この木の数"}は ${bits} ビットです。`,
  historyTold: {
    generate: (word) => `部分解析木の列から${word}を予測し、1語だけの木として加えます。`,
    attach: (head, words) =>
      words.length > 0
        ? `${words.join("")}の木が${head}に係ります。`
        : `${head}に係る木はありません。`,
    end: (root) => `文末を予測し、${root}が根になります。`,
  },
  leafText: (word, symbol, head) =>
    word
      ? `${head ? `${head}に係る語` : "部分解析木の根"}が${word}（${symbol}）`
      : `${head ? `${head}に係る語` : "部分解析木"}はほかにない`,
};
