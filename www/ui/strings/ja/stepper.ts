import { isolated } from "../../diagram/direction.js";
import { stepper as english } from "../en/stepper.js";

const as = (label: string): string => (label && label !== "_" ? ` ${label} として` : "");

export const stepper: typeof english = {
  quoted: (text) => `「${isolated(text)}」`,
  signed: english.signed,
  panel: "詳細",
  panels: { beam: "ビーム", why: "理由", glossary: "ラベル", export: "書き出し" },

  told: {
    start: "スタックには ROOT だけがあり、すべての語がキューで待っています。",
    shift: (word) => `${word}をキューからスタックへ移します。`,
    arcAndPop: (head, word, label) => `${word}が${as(label)}${head}に係り、スタックから外れます。`,
    arcAndPush: (head, word, label) => `${word}が${as(label)}${head}に係り、スタックに載ります。`,
    reduce: (word) => `${word}をスタックから外します。この語に係る語はもう増えません。`,
    swap: (word, top) => `${word}をキューに戻し、${top}との順序を入れ替えます。`,
    predict: (head, word, left) =>
      `${head}の${left ? "左" : "右"}の子として${word}を予測し、スタックに載せます。`,
    scan: (word) => `予測していた${word}がキューの先頭に来たので、読み進めます。`,
    complete: (head, word, label) =>
      `${word}の部分木が完成し、${as(label)}${head}に係ってスタックから外れます。`,
  },

  width: "幅",
  keep: "方式",
  lattice: "各ステップの仮説をスコアの高い順に並べた図。現在のステップの仮説は下の表にあります。",
  legend: {
    winner: "最終的な勝者",
    followed: "追跡中",
    trailing: "勝者が首位でない",
    cutoff: "足切り線",
    pruned: "枝刈り",
    merged: "併合",
  },
  trailing: (count, total) =>
    count === 0
      ? "勝者はすべてのステップで首位です。"
      : `勝者は${total}ステップ中${count}ステップで首位ではありません。`,
  stackTop: "スタックの上部",
  follow: "この仮説を追う",
  prunedOf: (count) => `枝刈り（全${count}個）`,
  mergedInto: (rank) => `#${rank} に併合`,
  backToWinner: "勝者に戻る",
  fates: {
    pruned: (step) => `ステップ${step}で枝刈りされる仮説を追っています。`,
    merged: (step, rank) => `ステップ${step}で #${rank} に併合される仮説を追っています。`,
    childless: (step) =>
      `ステップ${step}まで残る仮説を追っています。その続きはビームに残りません。`,
    finished: (rank) => `最終的に${rank}位になる仮説を追っています。`,
  },

  nextActions: "次の動作の候補",
  taken: "採用",
  notTheBest: "採用された動作は、ここでは最高点ではありません。ビームがあるから残せた選択です。",
  lastActions: "選べた動作",
  explaining: {
    next: (step) => `次の動作（ステップ${step}）の理由：`,
    last: (step) => `直前の動作（ステップ${step}）の理由：`,
  },
  explainedAction: "説明する動作",
  explainLast: "直前の動作",
  explainNext: "次の動作",
  leads: (action, rival, points, isAhead) =>
    isAhead
      ? `${action} は次点の ${rival} を ${points} 上回ります。`
      : `${action} は ${rival} を ${points} 下回ります。`,
  likelier: (action, chance, rival, other) =>
    `${action} の確率は ${chance}、対抗する ${rival} は ${other} です。`,
  setsApart: "差が大きい素性",
  favours: (points, action) => `${action} に ${points} 有利：`,
  hiddenToGuess: "この先のステップがわかってしまうため、隠しています。",
  wholeStacks: "スタックとキューをすべて表示",
  hideAhead: "この先のステップを隠す",
  oracle: "オラクル",
  beamWidth: (width) => `ビーム幅 ${width}`,
  tag: "品詞",
  makeRoot: "根にする",
  howToCorrect:
    "語を係り先へドラッグします。ラベルや品詞はクリックして変更できます。キー操作：← → で語を選び、その語と係り先で Enter。L でラベル、T で品詞、R で根。",
  reasonsFor: "加点と減点:",
  remainder: (count) => `残り（素性${count}個）`,
};
