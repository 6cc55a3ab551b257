// A blank transition table to fill in, and on the next page its key.

import type { ComponentChildren } from "preact";
import type { Trace } from "../../lib/index.js";
import { ArcDiagram } from "../../ui/diagram/ArcDiagram.js";
import { directionOf } from "../../ui/diagram/direction.js";
import { treeOf, typeset } from "../../ui/diagram/typeset.js";
import type { Strings } from "../strings/index.js";
import { htmlPage } from "./htmlPage.js";
import { dependency, latexDocument, latexText } from "./latex.js";
import style from "./print.css?raw";
import { type Table, transitionTable } from "./table.js";

const PAPER_WIDTH = 900;

/** The blank table, in which the start state is given, and the filled one. */
function tablesOf(trace: Trace, t: Strings): [Table, Table] {
  const key = transitionTable({ ...trace, states: 0 }, t);
  const blank = key.map((cells, row) =>
    cells.map((cell, column) => (row < 2 || column === 0 ? cell : "")),
  );
  return [blank, key];
}

export function toWorksheet(trace: Trace, credit: string, t: Strings): string {
  const { sentence, system, steps } = trace;
  const layout = typeset(treeOf(sentence, steps.at(-1)?.state.arcs), "wrapped", PAPER_WIDTH);
  const [blank, key] = tablesOf(trace, t);
  const table = ([heading = [], ...rows]: Table): ComponentChildren => (
    <table dir={directionOf(sentence)}>
      <thead>
        <tr>
          {heading.map((name) => (
            <th key={name}>{name}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((cells) => (
          <tr key={cells[0]}>
            {heading.map((name, column) => (
              <td key={name}>{cells[column]}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
  const main = (
    <main>
      <section>
        <p class="name">{t.worksheet.name}</p>
        <h1>{t.worksheet.title}</h1>
        <p>{t.worksheet.task(t.systems[system])}</p>
        <ArcDiagram layout={layout} name={t.diagram(sentence.text)} showIds />
        {table(blank)}
      </section>
      <section>
        <h1>{t.worksheet.key}</h1>
        <p>{t.worksheet.otherOrders}</p>
        {table(key)}
        <small>{credit}</small>
      </section>
    </main>
  );
  return htmlPage(sentence.text, main, style);
}

export function toLatexWorksheet(trace: Trace, t: Strings): string {
  const { sentence, system, steps } = trace;
  const table = (rows: Table): string => {
    const count = (rows[0]?.length ?? 2) - 1;
    const column = `>{\\raggedright\\arraybackslash}p{${(0.9 / count - 0.025).toFixed(3)}\\linewidth}|`;
    const [heading, ...lines] = rows.map(
      (cells) => `${cells.map((cell) => latexText(`${cell}`)).join(" & ")} \\\\ \\hline`,
    );
    return [
      `\\begin{longtable}{|r|${column.repeat(count)}}`,
      `\\hline ${heading} \\endhead`,
      ...lines,
      "\\end{longtable}",
    ].join("\n");
  };
  const [blank, key] = tablesOf(trace, t).map(table);
  const { name, title, task, key: keyTitle, otherOrders } = t.worksheet;
  const body = [
    `\\hfill ${latexText(name)} \\rule{6cm}{0.4pt}`,
    `\\section*{${latexText(title)}}`,
    latexText(task(t.systems[system])),
    "\\begin{center}\\begin{adjustbox}{max width=\\linewidth}",
    `${dependency(sentence, steps.at(-1)?.state.arcs ?? [])}\\end{adjustbox}\\end{center}`,
    "\\small\\renewcommand{\\arraystretch}{1.6}",
    blank,
    `\\clearpage\\section*{${latexText(keyTitle)}}`,
    latexText(otherOrders),
    key,
  ];
  return latexDocument(
    "{article}",
    ["[margin=18mm]{geometry}", "{array,longtable}"],
    body.join("\n"),
  );
}
