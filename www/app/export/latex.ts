import type { Arc, Sentence } from "../../lib/index.js";
import { filled } from "../../ui/diagram/typeset.js";

const COMMANDS: Record<string, string> = {
  "\\": "\\textbackslash{}",
  // In a dependency diagram, \& parts the words.
  "&": "\\symbol{38}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  // A bracket after \& or \\ would be read as an option.
  "[": "{[}",
  "]": "{]}",
  "`": "\\textasciigrave{}",
  "…": "\\ldots{}",
  "⟨": "$\\langle$",
  "⟩": "$\\rangle$",
  "→": "$\\rightarrow$",
  "←": "$\\leftarrow$",
};

export function latexText(text: string): string {
  return text
    .replace(/[\p{Cc}\s]+/gu, " ")
    .replace(/[\\&~^<>|[\]`…⟨⟩→←#$%_{}]/g, (sign) => COMMANDS[sign] ?? `\\${sign}`)
    .replace(/([-',])(?=\1)/g, "$1{}");
}

/** A comment on what the code needs in order to compile. */
export function requirements(body: string, packageName?: string): string {
  const japanese = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}]/u.test(body);
  const lines = [
    ...(packageName ? [`% \\usepackage{${packageName}}\n`] : []),
    ...(japanese ? ["% \\usepackage{luatexja} and compile with LuaLaTeX\n"] : []),
  ];
  return lines.join("");
}

export function toTikz({ words }: Sentence, arcs: Arc[]): string {
  const row = (cells: string[]): string =>
    `    ${cells.map((cell) => `{${latexText(cell)}}`).join(" \\& ")} \\\\`;
  const tags = words.map(({ upos }) => filled(upos));
  const edge = ({ head, dependent, label }: Arc): string =>
    head === 0
      ? `  \\deproot[edge unit distance=${rootUnit(arcs)}ex]{${dependent}}{${latexText(label)}}`
      : `  \\depedge{${head}}{${dependent}}{${latexText(label)}}`;
  const body = [
    "\\begin{dependency}[edge unit distance=2ex]",
    "  \\begin{deptext}[column sep=1.2em]",
    row(words.map(({ form }) => form)),
    ...(tags.some(Boolean) ? [row(tags)] : []),
    "  \\end{deptext}",
    ...arcs.map(edge),
    "\\end{dependency}\n",
  ].join("\n");
  return requirements(body, "tikz-dependency") + body;
}

/** The package draws an arc one unit high for each word that it spans, and the root's four. */
function rootUnit(arcs: Arc[]): number {
  const spans = arcs.map(({ head, dependent }) => (head === 0 ? 1 : Math.abs(head - dependent)));
  return (Math.max(...spans) + 2) / 2;
}
