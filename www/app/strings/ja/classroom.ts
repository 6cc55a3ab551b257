import { classroom as english } from "../en/classroom.js";

const as = (label: string): string => (label && label !== "_" ? ` ${label} として` : "");

export const classroom: typeof english = {
  quoted: (text) => `「${text}」`,
  signed: english.signed,
  whole: english.whole,
  mode: "モード",
  modes: { watch: "観察する", drive: "自分で動かす", learn: "学習を見る" },
  panel: "詳細",
  panels: { beam: "ビーム", why: "理由", glossary: "ラベル", export: "書き出し" },
  projector: "プロジェクター表示",
  leaveProjector: "プロジェクター表示を終了",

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
  nothingNext: "解析が終わったので、比べる動作はありません。前のステップに戻ってください。",
  reasonsFor: "加点と減点:",
  remainder: (count) => `残り（素性${count}個）`,

  system: "遷移システム",
  yourMove: "次の動作",
  arcLabel: "ラベル",
  hint: "ヒント",
  undo: "1手戻す",
  undoTo: (step) => `${step}手目の前まで戻す`,
  restart: "やり直す",
  hideTarget: "目標の木を隠す",
  chooseLabels: "ラベルも自分で選ぶ",
  illegal: {
    unknownMove: "このシステムにはない動作です。",
    emptyQueue: "キューが空です。",
    onlyRoot: "スタックに ROOT しかありません。",
    rootStays: "ROOT はスタックに残り、どの語にも係りません。",
    singleRoot: "ROOT に係る語は1つだけで、先にキューの語をすべて従える必要があります。",
    hasHead: "スタックの先頭には係り先がすでにあります。",
    noHead: "スタックの先頭には係り先がまだありません。",
    lastWord: "最後の語は、スタックの全語に係り先が決まってから right-arc でのみ載せられます。",
    alreadySwapped: "この2語は入れ替え済みです。",
    leftUnread: "スタックの先頭より左に、まだ読んでいない語があります。",
    mustScan: "スタックの先頭がキューの次の語なので、scan しかできません。",
    alreadyScanned: "スタックの先頭はすでに読み終えています。",
    nothingToPredict: "スタックの先頭が予測できる語は残っていません。",
    unitOpen: "先に短単位スタックの長単位を確定する必要があります。",
    noUnit: "作りかけの長単位がありません。",
    mustJoin: "先に2つの短単位をつなぐ必要があります。",
    nothingToJoin: "短単位スタックに要素が2つ必要です。",
    mustAttach: "先に、新しい語に係る木の数を決める必要があります。",
    noNewWord: "係る木を待っている新しい語がありません。",
  },
  verdicts: {
    begin: "動作を1つずつ選んで、目標の木を作りましょう。木ができるなら、どの順序でも正解です。",
    right: "正解です。目標の木はまだ完成できます。",
    lost: (arcs) => `今の動作で、係り受け${arcs.join("")}が作れなくなりました。`,
    blocked: (arc) => `今の動作で、${arc}は目標のほかの係り受けを諦めないと作れなくなりました。`,
    label: (arc, label) => `係り受け${arc}は合っていますが、ラベルは ${label} ではありません。`,
    astray: (step) => `${step}手目から、目標の木は完成できなくなっています。`,
    undecided: "作れなくなった係り受けはありませんが、語順の候補が多すぎて木全体は判定できません。",
  },
  hintActions: (actions) => `${actions.join(" または ")} を選んでみましょう。`,
  hintUndo: (step) => `${step}手目の前まで戻りましょう。`,
  result: (right, heads, words, slips, hints) =>
    `得点: 係り受け${words}本中${right}本が正解` +
    `${heads > right ? `（ラベルを除けば${heads}本）` : ""}。ミス${slips}回、ヒント${hints}回。`,
  crossing: (one, other, system) =>
    `「${one}」と「${other}」が交差しています。${system} は、間に未処理の語がない2語しか` +
    "つなげないため、この2本は互いの邪魔になります。swap を使えば、隣り合うまで語を並べ替えられます。",
  useSwap: "swap を使って動かす",

  corpus: "学習データ",
  corpora: { en: "英語の木4本", ja: "日本語の木4本", text: "自分の文章" },
  firstCorpus: "ja",
  firstSentences: (count) => `最初の${count}文だけを使っています。`,
  rule: "更新",
  rules: { early: "早期更新", "max-violation": "最大違反更新" },
  epoch: (number) => `${number}周目`,
  round: (epoch, sentence, updated) =>
    `${epoch}周目の第${sentence}文: ${updated ? "誤り" : "正解"}`,
  fromZero: "重みがすべて0なので、どの動作も同点になり、先に挙がったものが残ります。",
  goldWins: "探索が正解の経路を見つけたので、重みは変わりません。",
  goldLoses: (leaves, early, most) =>
    `${leaves ? `正解はステップ${leaves}でビームから落ちます` : "正解はビームに残りますが、勝てません"}。` +
    `早期更新はステップ${early}で、最大違反更新は正解が最も引き離されるステップ${most}で打ち切ります。`,
  goldTree: "正解",
  predictedTree: "更新前の予測",
  goldPath: "正解",
  paths: "打ち切りまでの2つの経路",
  towardsGold: "正解（+1）",
  awayFromBest: "ビームの首位（−1）",
  sharedSteps: (count) => `最初の${count}ステップは共通なので、その更新は打ち消し合います。`,
  weights: "変わる重み",
  weightsShown: (shown, total) => `${total}個中${shown}個`,
  showLargest: (count) => `変化の大きい${count}個を表示`,
  showFewer: "表示を減らす",

  export: "書き出し",
  exports: {
    links: "リンク",
    tree: "完成した木",
    state: "ここまでの木",
    table: "遷移の表",
    page: "全ステップを1ファイルに",
  },
  arc: "係り受け",
  copyLink: "このステップのリンクをコピー",
  copyExercise: "練習問題としてコピー",
  exportFailed: (cause) => `ファイルを作れませんでした: ${cause}`,

  offline: (kept, total) => `オフラインでも使えます（保存済みのモデル ${kept} / ${total}）。`,
  saveAll: "すべてのモデルを保存",
  saving: "保存中…",
  saveFailed: "一部を保存できませんでした。接続と空き容量を確認してください。",
  newRelease: "arcstep の新しい版を使えます。",
  renew: "再読み込み",
};
