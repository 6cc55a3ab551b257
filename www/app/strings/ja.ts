import { ja as ui } from "../../ui/strings/ja.js";
import { number } from "../../ui/strings/numbers.js";
import type { en } from "./en.js";
import { examples } from "./examples.js";
import { classroom } from "./ja/classroom.js";
import { homework } from "./ja/homework.js";
import { lessons } from "./ja/lessons.js";
import { meaning } from "./ja/meaning.js";
import { schemas } from "./ja/schemas.js";
import { vectors } from "./ja/vectors.js";

const ACCURATE = "最も高精度: 小さなニューラルネット";
const LINEAR = "最速: 素性と重みが見える";

export const ja: typeof en = {
  ...ui,
  ...classroom,
  ...lessons,
  homework,
  meaning,
  schemas,
  vectors,
  ownName: "日本語",
  firstText: examples.relative,
  navigation: "表示",
  views: { parse: "解析", step: "ステップ", annotate: "注釈", compare: "比較" },
  theme: "ライトとダークを切り替える",
  privacy: "計算はすべてブラウザの中で行われます。入力した文章が端末の外に出ることはありません。",
  badLink: (parts) => `リンクの一部を解釈できなかったため、無視しました: ${parts}`,
  tooLongForLink: "文章が長すぎるため、アドレスには設定だけが入ります。",

  examples: "例文",
  choose: "選択…",
  exampleNames: {
    attachment: "望遠鏡を持つのは誰か（英語）",
    paragraph: "英語の段落",
    gardenPath: "袋小路文（英語）",
    relative: "連体修飾節",
    gap: "関係節の空所",
    japaneseParagraph: "日本語の段落",
    crossing: "交差する係り受け（CoNLL-U）",
  },

  model: "モデル",
  automatic: "言語を自動判定",
  modelPurposes: {
    en: ACCURATE,
    ja: ACCURATE,
    "en-linear": LINEAR,
    "ja-linear": LINEAR,
    "en-arc-eager": "係り受けをできるだけ早く作る",
    "en-top-down": "根から順に予測する",
    "ja-luw": "複合語を1語にまとめる",
    "ja-context-tree": "言語モデルによる語の予測が見える",
  },
  detected: (model) => `${model}（自動判定）`,

  settings: "設定",
  changed: "変更あり",
  reset: "元に戻す",
  beam: "ビーム幅",
  policy: "幅の決め方",
  gap: "スコア差",
  gapMultiple: "ノルムの倍率",
  byDefault: "既定値",
  merge: "等価な状態を併合する",
  input: "入力の形式",
  inputs: { text: "通常の文章", lines: "1行に1文", tokens: "1行に1文（分かち書き済み）" },

  restarted: "解析器が予期せず停止したため、再起動しました。作業内容は残っています。",
  dismiss: "閉じる",

  openFile: "ファイルを開く",
  encoding: "文字コード",
  detect: "自動判定",
  guessed: ({ encoding, line, sample }) =>
    `${line} 行目が UTF-8 ではないため、${encoding} として読みました:「${sample}」。文字化けしている場合は文字コードを選んでください。`,

  sentence: "文",
  previousSentence: "前の文",
  nextSentence: "次の文",

  best: "候補",
  bestCount: (count) => (count === 1 ? "最良のみ" : `上位${count}個`),
  treeRank: (rank) => `第${rank}候補`,
  differsFromBest: (count) => `第1候補と異なる係り受け ${count}本（破線）`,
  fewerTrees: (count) => `ビームに残った異なる木は${count}個だけでした。`,
  totals: (sentences, words) => `${number(sentences)}文、${number(words)}語`,
  stepThrough: "ステップで見る",
  copyConllu: "CoNLL-U をコピー",
  copied: "コピーしました",
  copyFailed: "ブラウザがコピーを許可しませんでした。CoNLL-U 欄の文字を選択してください。",
  download: "ダウンロード",
  conlluInPart: "ここには表示中の文だけを示します。コピーとダウンロードにはすべての文が入ります。",

  moves: "動作の選び方",
  modelSearch: "モデルによる探索",
  oracleOf: (system) => `オラクル: ${system}`,
  noSuchStep: (step, total) =>
    `リンクはステップ${step}を指していますが、この解析はステップ${total}で終わります。`,

  parsersMode: "解析器",
  sides: ["解析器 A", "解析器 B"],
  sameModel: "A と同じモデル",
  agreement: "2つの木は同じです。",
  disagreement: (count, total) =>
    `${number(total)}語のうち${number(count)}語で係り受けが異なります（破線）。`,
  beamOf: (width) => `ビーム幅 ${width}`,
  states: "状態数",
  time: "時間",
  milliseconds: (value) => `${number(value)} ms`,
  timeMethod: "時間は、この端末で探索を繰り返したときの平均です。",
  word: "語",
  differences: "相違点",
};
