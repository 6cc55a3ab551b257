import type { vectors as english } from "../en/vectors.js";

export const vectors: typeof english = {
  mode: "単語",
  word: "単語を入力",
  firstWord: "寺",
  examples: "例",
  empty: "日本語か英語の単語を入力すると、使われ方の似た単語を表示します。",
  nearest: (word) => `「${word}」に近い単語（文脈のとり方 4 種類）`,
  kinds: {
    concat: "解析器のスタックとキュー（類似度の連結）",
    multi: "解析器のスタックとキュー（類似度の積）",
    linear: "前後の 3 単語",
    tree: "依存構造木の上下 3 世代",
  },
  alone: "この列だけにある単語",
  legend: "。数値はコサイン類似度で、同じ列の中で比べられます。単語を選ぶと、その単語に移ります。",
  missing: (word) =>
    `「${word}」のベクトルはありません。京都に関する記事によく現れる単語（短単位）だけを収めています。`,
  spelledLike: "表記の近い単語",
  credit:
    "ベクトル：Wikipedia日英京都関連文書対訳コーパス（NICT）を arcstep で解析して作成 · CC BY-SA 3.0",
};
