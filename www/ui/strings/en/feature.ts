// The parts from which a feature is put into words.

const anchors: Record<string, string> = {
  s0: "top of stack",
  s1: "second on stack",
  s2: "third on stack",
  s3: "fourth on stack",
  q0: "next word",
  q1: "second in queue",
  q2: "third in queue",
  q3: "fourth in queue",
  j: "word at limit j",
  h: "head",
  c: "dependent",
  sib: "previous sibling",
};
const parts: Record<string, string> = {
  lc: "latest left child of",
  lc2: "second-latest left child of",
  rc: "latest right child of",
  rc2: "second-latest right child of",
  first: "first word under",
  last: "last word under",
};
const side = (left: boolean): string => (left ? "left" : "right");

export const feature = {
  place(anchor: string, part: string, offset: number): string {
    const near = `${Math.abs(offset) > 1 ? "second " : ""}word ${offset < 0 ? "before" : "after"}`;
    return [offset && near, parts[part] ?? part, anchors[anchor] ?? anchor]
      .filter(Boolean)
      .join(" ");
  },
  amount: (least: number, most: number | null): string =>
    most === null ? `${least} or more` : most === least ? `${least}` : `${least}–${most}`,
  clause: (place: string, said: string[]): string => `${place} ${said.join(" and ")}`,
  all: (clauses: string[]): string => clauses.join("; ") || "always",
  absent: "is absent",
  lacks: (far: string) => `has no ${far} to measure to`,
  is: (form: string) => `is ${form}`,
  tagged: (tag: string) => `is tagged ${tag}`,
  inflected: (features: string): string => (features ? `has ${features}` : "has no inflection"),
  classed: (form: string, broad: boolean) =>
    `is in the ${broad ? "broad" : "narrow"} word class of ${form}`,
  ends: (form: string) => `ends like ${form}`,
  labelled: (label: string) => `is attached as ${label}`,
  unlabelled: "has no label yet",
  children: (left: boolean, amount: string) =>
    `has ${amount} ${side(left)} ${amount === "1" ? "child" : "children"}`,
  labels: (left: boolean, labels: string[]) =>
    `has ${labels.join(", ") || "no children"} on its ${side(left)}`,
  beside: (far: string, left: boolean, distance?: string) =>
    `is ${distance ? `${distance} ` : ""}to the ${side(left)} of ${far}`,
  between: (far: string, left: boolean, amount: string, tag: string) =>
    `is ${side(left)} of ${far} with ${amount} ${tag} between`,
};
