// A derivation as pictures of one size, one for each step.

import { strToU8, zipSync } from "fflate";
import type { ComponentChildren } from "preact";
import type { Trace } from "../../lib/index.js";
import { ArcDiagram, heightOf, INK, MARK, MUTED } from "../../ui/diagram/ArcDiagram.js";
import { isRightToLeft } from "../../ui/diagram/direction.js";
import { type Drawing, fonts, measure, treeOf, typeset } from "../../ui/diagram/typeset.js";
import { arcsAt, arcText, queueText, stackText } from "../../ui/stepper/notation.js";
import type { Strings } from "../strings/index.js";
import { htmlPage } from "./htmlPage.js";
import { PAGE_WIDTH, svgFile, toPng } from "./picture.js";
import style from "./print.css?raw";

const [MARGIN, ROW, NAMES_WIDTH, LEAST_WIDTH] = [24, 34, 90, 640];
const PNG_WIDTH = 1920;

function slidesOf(trace: Trace, drawing: Drawing, t: Strings): ComponentChildren[] {
  const { sentence, start, steps } = trace;
  const layout = typeset(
    treeOf(sentence, (steps.at(-1)?.state ?? start).arcs),
    drawing,
    PAGE_WIDTH,
  );
  const moments = [undefined, ...steps].map((step, number) => {
    const [state, made] = [step?.state ?? start, arcsAt(trace, number)];
    const rows = [
      [t.stack, stackText(sentence, state, Infinity)],
      [t.queue, queueText(sentence, state, Infinity)],
      [
        t.action,
        [step?.action ?? t.start, ...made.map((arc) => arcText(sentence, arc))].join("\u2003"),
      ],
    ] as const;
    return { number, state, made, rows };
  });
  const widest = Math.max(
    ...moments.flatMap(({ rows }) => rows.map(([, text]) => measure(text, "form"))),
  );
  const width = Math.ceil(Math.max(LEAST_WIDTH, layout.width, NAMES_WIDTH + widest) + 2 * MARGIN);
  const top = heightOf(layout, true) + 2 * MARGIN;
  const height = top + 3 * ROW + MARGIN;
  const [near, far] = isRightToLeft(sentence) ? ["end", "start"] : ["start", "end"];
  const xOf = (indent: number): number => (near === "end" ? width - indent : indent);

  return moments.map(({ number, state, made, rows }) => (
    <svg
      key={number}
      role="img"
      aria-label={t.position(number, steps.length)}
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
    >
      <g transform={`translate(${Math.round((width - layout.width) / 2)} ${MARGIN})`}>
        <ArcDiagram
          layout={layout}
          name={sentence.text}
          showIds
          arcClass={({ dependent }) =>
            state.arcs.some((arc) => arc.dependent === dependent) ? "" : null
          }
          marked={made.map(({ dependent }) => dependent)}
        />
      </g>
      {rows.map(([name, text], row) => (
        <g key={name} transform={`translate(0 ${top + ROW * row + ROW / 2})`}>
          <text x={xOf(MARGIN)} text-anchor={near} fill={MUTED} {...fonts.label}>
            {name}
          </text>
          <text
            x={xOf(MARGIN + NAMES_WIDTH)}
            text-anchor={near}
            fill={row === 2 ? MARK : INK}
            {...fonts.form}
          >
            {text}
          </text>
        </g>
      ))}
      <text
        x={xOf(width - MARGIN)}
        y={height - MARGIN / 2}
        text-anchor={far}
        fill={MUTED}
        {...fonts.label}
      >
        {t.position(number, steps.length)}
      </text>
    </svg>
  ));
}

export async function toZip(
  trace: Trace,
  drawing: Drawing,
  format: "svg" | "png",
  t: Strings,
): Promise<Blob> {
  const files: Record<string, Uint8Array> = {};
  const digits = `${trace.steps.length}`.length;
  for (const [number, slide] of slidesOf(trace, drawing, t).entries()) {
    const svg = svgFile(slide, trace.sentence.text);
    const png = format === "png" && (await toPng(svg, PNG_WIDTH));
    const name = `step-${`${number}`.padStart(digits, "0")}.${format}`;
    files[name] = png ? new Uint8Array(await png.arrayBuffer()) : strToU8(svg);
  }
  return new Blob([zipSync(files, { level: format === "png" ? 0 : 6 }) as BlobPart]);
}

export function toPrintPages(trace: Trace, drawing: Drawing, credit: string, t: Strings): string {
  const { sentence, system } = trace;
  const main = (
    <main class="slides">
      <h1 dir="auto">{sentence.text}</h1>
      {slidesOf(trace, drawing, t)}
      <small>
        {t.systems[system]} · {credit}
      </small>
    </main>
  );
  return htmlPage(sentence.text, main, style);
}
