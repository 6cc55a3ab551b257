import type { Arc, Sentence } from "../../lib/index.js";
import { isRightToLeft } from "../../ui/diagram/direction.js";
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
    .replace(/\p{Bidi_Control}/gu, "")
    .replace(/[\p{Cc}\s]+/gu, " ")
    .replace(/[\\&~^<>|[\]`…⟨⟩→←#$%_{}]/g, (sign) => COMMANDS[sign] ?? `\\${sign}`)
    .replace(/([-',])(?=\1)/g, "$1{}");
}

/** The lines of a preamble for the scripts that pdfLaTeX lacks. They need LuaLaTeX. */
function scriptPackages(body: string): string[] {
  if (/[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}]/u.test(body))
    return ["\\usepackage{luatexja}"];
  if (!/(?!\p{Script=Latin})\p{L}/u.test(body)) return [];
  const fonts = ["rm", "sf"].map(
    (family) => `\\babelfont{${family}}[Renderer=HarfBuzz]{DejaVu Sans}`,
  );
  // Arabic letters join only in a language of that script.
  const arabic = /\p{Script=Arabic}/u.test(body)
    ? ["\\babelprovide[import,onchar=ids fonts]{arabic}"]
    : [];
  return [["\\usepackage[english,bidi=basic]{babel}", ...arabic, ...fonts].join(" ")];
}

/** A comment on what the code needs in order to compile. */
export function requirements(body: string, packageName?: string): string {
  const lines = [
    ...(packageName ? [`% \\usepackage{${packageName}}\n`] : []),
    ...scriptPackages(body).map((line) => `% ${line} and compile with LuaLaTeX\n`),
  ];
  return lines.join("");
}

/** `kind` and each of `packages` are as they follow their commands: `[options]{name}`. */
export function latexDocument(kind: string, packages: string[], body: string): string {
  const scripts = scriptPackages(body);
  return [
    `% Compile with ${scripts.length > 0 ? "" : "pdfLaTeX or "}LuaLaTeX.`,
    `\\documentclass${kind}`,
    ...(scripts.length > 0 ? scripts : ["\\usepackage[T1]{fontenc}\\usepackage{lmodern}"]),
    ...["{tikz-dependency,adjustbox}", ...packages].map((name) => `\\usepackage${name}`),
    `\\begin{document}\n${body}\n\\end{document}\n`,
  ].join("\n");
}

export function toTikz(sentence: Sentence, arcs: Arc[]): string {
  const body = dependency(sentence, arcs);
  return requirements(body, "tikz-dependency") + body;
}

/** `styleOf` names the style of the arc to a word. */
export function dependency(
  sentence: Sentence,
  arcs: Arc[],
  styleOf?: (dependent: number) => string,
): string {
  const isReversed = isRightToLeft(sentence);
  const words = isReversed ? sentence.words.toReversed() : sentence.words;
  const columnOf = (id: number): number => (isReversed ? words.length + 1 - id : id);
  const row = (cells: string[]): string =>
    `    ${cells.map((cell) => `{${latexText(cell)}}`).join(" \\& ")} \\\\`;
  const tags = words.map(({ upos }) => filled(upos));
  const edge = ({ head, dependent, label }: Arc): string => {
    const options = [head === 0 && `edge unit distance=${rootUnit(arcs)}ex`, styleOf?.(dependent)];
    const bracket = options.some(Boolean) ? `[${options.filter(Boolean).join(", ")}]` : "";
    const start = head === 0 ? `\\deproot${bracket}` : `\\depedge${bracket}{${columnOf(head)}}`;
    return `  ${start}{${columnOf(dependent)}}{${latexText(label)}}`;
  };
  return [
    "\\begin{dependency}[edge unit distance=2ex]",
    "  \\begin{deptext}[column sep=1.2em]",
    row(words.map(({ form }) => form)),
    ...(tags.some(Boolean) ? [row(tags)] : []),
    "  \\end{deptext}",
    ...arcs.map(edge),
    "\\end{dependency}\n",
  ].join("\n");
}

/** The package draws an arc one unit high for each word that it spans, and the root's four. */
function rootUnit(arcs: Arc[]): number {
  const spans = arcs.map(({ head, dependent }) => (head === 0 ? 1 : Math.abs(head - dependent)));
  return (Math.max(...spans) + 2) / 2;
}
