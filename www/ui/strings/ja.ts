import { en } from "./en.js";
import { analyses } from "./ja/analyses.js";
import { drive } from "./ja/drive.js";
import { errors } from "./ja/errors.js";
import { feature } from "./ja/feature.js";
import { glossary } from "./ja/glossary.js";
import { network } from "./ja/network.js";
import { stepper } from "./ja/stepper.js";
import { number, percent } from "./numbers.js";

const languages = new Map([
  ["en", "英語"],
  ["ja", "日本語"],
]);

export const ja: typeof en = {
  ...stepper,
  ...drive,
  ...analyses,
  ...glossary,
  ...network,
  feature,
  errors,
  number,
  percent,
  points: en.points,
  badAttributes: (parts) => `次の属性は解釈できなかったため無視しました: ${parts}`,

  text: "文章",
  placeholder: "日本語、英語、または CoNLL-U を入力",
  empty: "解析する文がありません。文を入力するか、例文を選んでください。",

  models: {
    en: "英語",
    ja: "日本語",
    "en-linear": "英語・線形",
    "ja-linear": "日本語・線形",
    "en-arc-eager": "英語・arc-eager",
    "en-top-down": "英語・トップダウン",
    "ja-luw": "日本語・長単位",
    "ja-context-tree": "日本語・文脈木",
  },
  systems: {
    "arc-standard": "arc-standard",
    "arc-eager": "arc-eager",
    swap: "swap 付き arc-standard",
    "top-down": "トップダウン",
    joint: "長単位との同時解析",
    "context-tree": "構造的言語モデル",
  },
  credit: (credit) => `モデル: ${credit}`,
  foreign: (language) =>
    `この文章は${languages.get(language) ?? "モデルの言語"}ではないようです。モデルの解析結果は誤っているかもしれません。`,
  givenTrees: "CoNLL-U の木をそのまま描いています。モデルは使いません。",

  policies: {
    count: "個数を固定",
    gap: "スコア差を固定",
    norm: "重みのノルムに比例するスコア差",
    taper: "終わりに向けて狭まるスコア差",
  },
  range: (least, most) => (most ? `${least}から${most}までの整数` : `${least}以上の数`),

  downloading: (model) => `モデルをダウンロード中: ${model}`,
  working: "解析中",
  loadFailed: "解析器を読み込めませんでした。接続を確認してください。",
  inputFailed: "解析できませんでした。",
  retry: "再試行",

  diagram: (text) => `依存構造木: ${text}`,
  tooLongToDraw: (words, most) =>
    `この文は ${words} 語あります。図にできるのは ${most} 語までです。`,
  fit: "幅に合わせる",
  fields: {
    lemma: "見出し語",
    upos: "UPOS",
    xpos: "XPOS",
    feats: "素性",
    head: "係り先",
    deprel: "関係",
  },
  position: (at, total) => `${number(at)} / ${number(total)}`,

  score: "スコア",
  showMore: (left) => `続きを表示（残り${number(left)}文）`,

  stack: "スタック",
  queue: "キュー",
  action: "動作",
  none: "空",
  start: "開始",
  prediction: "予測",
  openWords: "予測できる語:",
  noOpenWords: "予測できる語はありません",
  first: "最初へ",
  back: "戻る",
  play: "再生",
  pause: "一時停止",
  forward: "進む",
  last: "最後へ",
  scrub: "ステップ",
  keys: "← → で1ステップ移動、スペースで再生と一時停止。",
  stepMayDiffer:
    "このステップは別の版のモデルで選ばれたため、表示される内容が異なる場合があります。",
  transitions: "遷移の表",
  goToStep: (step) => `ステップ${step}へ`,
  hypotheses: "ビーム",
  beamAtStart: "探索は空の仮説1つから始まります。先へ進むとビームに仮説が並びます。",
  oracleHasNoBeam: "オラクルは完成した木から動作を読み取るため、ビームもスコアもありません。",
  strayArcs: "最終的な木にない係り受け",
  parent: "親",
  behind: "首位との差",
  merged: "併合",
  winner: "最終的な木につながる仮説",
};
