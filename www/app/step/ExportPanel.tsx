import type { ComponentChildren } from "preact";
import type { Configuration, Trace } from "../../lib/index.js";
import { toBeamer } from "../export/beamer.js";
import { Downloads, diagramFormats, type Format } from "../export/Downloads.js";
import { toPrintPages, toZip } from "../export/slides.js";
import { toHtml } from "../export/stepThrough.js";
import { toCsv, toLatex, toMarkdown, transitionTable } from "../export/table.js";
import { toLatexWorksheet, toWorksheet } from "../export/worksheet.js";
import { CopyLink } from "../shared/CopyLink.js";
import { drawingOf } from "../state/address.js";
import type { Route } from "../state/router.js";
import { useStrings } from "../strings/index.js";
import { exerciseParams } from "./exerciseParams.js";

interface Props {
  route: Route;
  trace: Trace;
  state: Configuration;
  credit: string;
}

export function ExportPanel({ route, trace, state, credit }: Props): ComponentChildren {
  const t = useStrings();
  const { sentence, system, steps } = trace;
  const tree = steps.at(-1)?.state.arcs ?? [];
  const tables: Format[] = [
    ["Markdown", "transitions.md", () => toMarkdown(transitionTable(trace, t))],
    ["CSV", "transitions.csv", () => toCsv(transitionTable(trace, t))],
    ["LaTeX", "transitions.tex", () => toLatex(transitionTable(trace, t))],
  ];
  const page: Format = ["HTML", "step-through.html", () => toHtml(trace, credit, t)];
  const drawing = drawingOf(route);
  const slides: Format[] = [
    ["Beamer", "slides.tex", () => toBeamer(trace, t)],
    [t.zipOf("SVG"), "steps-svg.zip", () => toZip(trace, drawing, "svg", t)],
    [t.zipOf("PNG"), "steps-png.zip", () => toZip(trace, drawing, "png", t)],
    [t.printPages, "steps.html", () => toPrintPages(trace, drawing, credit, t)],
  ];
  const sheets: Format[] = [
    [t.printableSheet, "worksheet.html", () => toWorksheet(trace, credit, t)],
    [t.latexSheet, "worksheet.tex", () => toLatexWorksheet(trace, t)],
  ];
  const links = (
    <div class="downloads">
      <CopyLink view="step" params={{ ...route.params, text: route.text, panel: undefined }}>
        {t.copyLink}
      </CopyLink>
      <CopyLink view="step" params={exerciseParams(sentence, system)}>
        {t.copyExercise}
      </CopyLink>
    </div>
  );
  const rows = Object.entries({
    [t.exports.links]: links,
    [t.exports.tree]: <Downloads formats={diagramFormats(sentence, tree, drawing)} />,
    [t.exports.state]: <Downloads formats={diagramFormats(sentence, state.arcs, drawing)} />,
    [t.exports.table]: <Downloads formats={tables} />,
    [t.exports.page]: <Downloads formats={[page]} />,
    [t.exports.slides]: <Downloads formats={slides} />,
    [t.exports.worksheet]: <Downloads formats={sheets} />,
  });
  return (
    <div class="exports">
      {rows.map(([name, buttons]) => (
        <fieldset key={name} aria-label={name}>
          <span>{name}</span>
          {buttons}
        </fieldset>
      ))}
    </div>
  );
}
