import type { ComponentChildren } from "preact";
import type { Configuration, Trace } from "../../lib/index.js";
import { Downloads, diagramFormats, type Format } from "../export/Downloads.js";
import { toHtml } from "../export/stepThrough.js";
import { toCsv, toLatex, toMarkdown, transitionTable } from "../export/table.js";
import { CopyLink } from "../shared/CopyLink.js";
import type { Route } from "../state/router.js";
import { useStrings } from "../strings/index.js";
import { exerciseParams } from "./drive/exerciseParams.js";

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
    [t.exports.tree]: <Downloads formats={diagramFormats(sentence, tree)} />,
    [t.exports.state]: <Downloads formats={diagramFormats(sentence, state.arcs)} />,
    [t.exports.table]: <Downloads formats={tables} />,
    [t.exports.page]: <Downloads formats={[page]} />,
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
