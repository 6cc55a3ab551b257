// The transition table as text. The first row is the heading.

import type { Configuration, Step, Trace } from "../../lib/index.js";
import { relationText } from "../../ui/diagram/words.js";
import { arcsAt, queueText, stackText, tripleText } from "../../ui/stepper/notation.js";
import type { Strings } from "../strings/index.js";
import { latexText, requirements } from "./latex.js";

/** A number is never mistaken for a formula, whatever its sign. */
type Cell = string | number;
export type Table = Cell[][];

export function transitionTable({ sentence, start, steps, states }: Trace, t: Strings): Table {
  const optional = (wanted: unknown, cell: Cell): Cell[] => (wanted ? [cell] : []);
  const row = (number: number, state: Configuration, step?: Step): Cell[] => [
    number,
    step?.action ?? "",
    stackText(sentence, state, Infinity),
    queueText(sentence, state, Infinity),
    ...(state.prediction ? [tripleText(state.prediction)] : []),
    arcsAt({ steps }, number)
      .map((arc) => relationText(sentence, arc))
      .join(", "),
    ...optional(steps[0]?.context, step?.context?.surprisal ?? 0),
    ...optional(states, step?.score ?? 0),
  ];
  const triple = optional(start.prediction, "⟨i, h, j⟩");
  return [
    [
      t.scrub,
      t.action,
      t.stack,
      t.queue,
      ...triple,
      t.arc,
      ...optional(steps[0]?.context, t.surprisal),
      ...optional(states, t.score),
    ],
    row(0, start),
    ...steps.map((step, index) => row(index + 1, step.state, step)),
  ];
}

export function toMarkdown([heading = [], ...rows]: Table): string {
  const text = (cell: Cell): string =>
    `${cell}`.replace(/\s+/g, " ").replace(/[\\`*_[\]<>|&~$]/g, "\\$&");
  const line = (cells: Cell[]): string => `| ${cells.map(text).join(" | ")} |\n`;
  return [heading, heading.map(() => "---"), ...rows].map(line).join("");
}

/** The byte order mark tells Excel that the file is UTF-8. */
export function toCsv(table: Table): string {
  const text = (cell: Cell): string =>
    typeof cell === "number"
      ? `${cell}`
      : `"${cell.replace(/^\s*[=+\-@]/, "'$&").replaceAll('"', '""')}"`;
  return `\ufeff${table.map((cells) => `${cells.map(text).join(",")}\r\n`).join("")}`;
}

export function toLatex([heading = [], ...rows]: Table): string {
  const text = (cell: Cell): string => (typeof cell === "number" ? `$${cell}$` : latexText(cell));
  const line = (cells: Cell[]): string => `  ${cells.map(text).join(" & ")} \\\\`;
  // Numbers and the stack's top align right.
  const right = (cell: Cell, column: number): boolean => typeof cell === "number" || column === 2;
  const columns = rows[0]?.map((cell, column) => (right(cell, column) ? "r" : "l")).join("");
  const rule = "  \\hline";
  const lines = [rule, line(heading), rule, ...rows.map(line), rule];
  const body = `\\begin{tabular}{${columns}}\n${lines.join("\n")}\n\\end{tabular}\n`;
  return requirements(body) + body;
}
