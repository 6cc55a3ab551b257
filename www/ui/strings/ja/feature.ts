import type { feature as english } from "../en/feature.js";

const anchors: Record<string, string> = {
  s0: "スタックの先頭",
  s1: "スタックの2番目",
  s2: "スタックの3番目",
  s3: "スタックの4番目",
  q0: "次の語",
  q1: "キューの2番目",
  q2: "キューの3番目",
  q3: "キューの4番目",
  j: "境界 j の語",
  h: "主辞",
  c: "従属語",
  sib: "直前の兄弟",
};
const parts: Record<string, string> = {
  lc: "最新の左の子",
  lc2: "2番目に新しい左の子",
  rc: "最新の右の子",
  rc2: "2番目に新しい右の子",
  first: "部分木の最初の語",
  last: "部分木の最後の語",
};
const side = (left: boolean): string => (left ? "左" : "右");

export const feature: typeof english = {
  place(anchor, part, offset) {
    const near = `${Math.abs(offset)}つ${offset < 0 ? "前" : "後"}の語`;
    return [anchors[anchor] ?? anchor, parts[part] ?? part, offset && near]
      .filter(Boolean)
      .join("の");
  },
  amount: (least, most) =>
    most === null ? `${least}語以上` : most === least ? `${least}語` : `${least}〜${most}語`,
  clause: (place, said) => `${place}は${said.join("、")}`,
  all: (clauses) => clauses.join("／") || "常に",
  absent: "存在しない",
  lacks: (far) => `${far}がなく距離を測れない`,
  is: (form) => form,
  tagged: (tag) => `品詞が ${tag}`,
  inflected: (features) => (features ? `形態素性が ${features}` : "形態素性なし"),
  classed: (form, broad) => `${form}と同じ${broad ? "大" : "小"}分類`,
  ends: (form) => `${form}と同じ語末`,
  labelled: (label) => `ラベルが ${label}`,
  unlabelled: "ラベルが未定",
  children: (left, amount) => `${side(left)}の子が${amount}`,
  labels: (left, labels) =>
    `${side(left)}の子が${labels.length > 0 ? ` ${labels.join("・")}` : "ない"}`,
  beside: (far, left, distance) => `${far}の${distance ?? ""}${side(left)}`,
  between: (far, left, amount, tag) => `${far}の${side(left)}で、間の ${tag} が${amount}`,
};
