import type { network as english } from "../en/network.js";

export const network: typeof english = {
  networkScores:
    "ニューラルネットのスコアは、確率の自然対数の10倍です。0 は確実、−7 はおよそ2分の1、−23 は10分の1にあたります。",
  networkGap: "スコア差も同じ単位です。",

  hiddenWords: "決め手になった語",
  mattersMost: (word, action, from, to, falls) =>
    `最も影響が大きいのは${word}です。この語を隠すと、${action} の確率は ${from} から ${to} に${falls ? "下がり" : "上がり"}ます。`,
  noWordMatters: (action, chance) =>
    `決め手になる語はありません。どの1語を隠しても、${action} の確率（${chance}）はほとんど変わりません。`,
  onlyAction: (action) => `ここで選べる動作は ${action} だけなので、迷う余地はありません。`,
  hiddenWordsKey: "語の下の数字は、その語だけを隠したときの動作の確率です。",
  hiddenWordsMarks: "▼ はこの動作を後押しする語、▲ は妨げる語です。",
  nearWordsOnly: "スタックの一番上に近い語だけを調べています。",

  headChances: "係り先の予想",
  headOf: (word) => `${word}の係り先`,

  showLinear: "線形モデルの素性を見る",
  showNetwork: "ニューラルネットの判断を見る",
  sharedStep: "同じ文を、このステップか、両モデルの状態が一致する直近のステップで表示します。",
};
