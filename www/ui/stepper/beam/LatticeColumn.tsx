import type { ComponentChildren } from "preact";
import type { Step } from "../../../lib/index.js";
import { useStrings } from "../../strings/index.js";
import { COLUMN, cutoffY, edge, MOST_ROWS, NODE, nodeBox, xOf, yOf } from "./latticeLayout.js";

/** As in arc-standard, and in lower case inside a long unit. */
const JOINT: Record<string, string> = {
  ShSUW: "sh",
  ReSUW_L: "la",
  ReSUW_R: "ra",
  ReLUW_L: "LA",
  ReLUW_R: "RA",
};

/** The textbooks' two letters: SH for shift, LA for left-arc. A2 attaches two trees. */
function abbreviated(action: string): string {
  const [move = "", argument] = action.split(/[()]/);
  if (move === "attach") return `A${argument}`;
  if (JOINT[move]) return JOINT[move];
  const [first = "", second] = move.split("-");
  return (second ? first.charAt(0) + second.charAt(0) : first.slice(0, 2)).toUpperCase();
}

export function LatticeColumn(props: { steps: Step[]; number: number }): ComponentChildren {
  const { steps, number } = props;
  const t = useStrings();
  const { beam, dropped } = steps[number - 1] as Step;
  const x = xOf(number);
  const winner = beam.findIndex(({ chosen }) => chosen);
  const winnerBefore = steps[number - 2]?.beam.findIndex(({ chosen }) => chosen) ?? 0;
  const kept = beam.slice(0, MOST_ROWS).map((hypothesis, place) => ({
    ...hypothesis,
    place,
    kind: hypothesis.chosen ? "winner" : "kept",
    note: "",
  }));
  const lost = dropped.map(({ mergedInto, ...candidate }, index) => ({
    ...candidate,
    place: beam.length + index,
    kind: mergedInto === null ? "pruned" : "merged",
    note: ` · ${mergedInto === null ? t.legend.pruned : t.mergedInto(mergedInto + 1)}`,
  }));
  const edges = (nodes: { parent: number; place: number }[]): string =>
    nodes.map(({ parent, place }) => edge(steps, number, parent, place)).join("");
  const joins = dropped.map(({ mergedInto }, index) => {
    if (mergedInto === null) return "";
    const [from, to] = [yOf(steps, number, beam.length + index), yOf(steps, number, mergedInto)];
    return `M${x + NODE / 2} ${from}h4V${to}h-4`;
  });

  return (
    <g>
      <text class={winner > 0 ? "number trailing" : "number"} x={x} y={14}>
        {winner > 0 ? `${number} ▾` : number}
      </text>
      <path class="edges lost" d={edges(lost)} />
      <path class="edges" d={edges(kept)} />
      <path class="edges winner" d={edge(steps, number, winnerBefore, winner)} />
      <path class="joins" d={joins.join("")} />
      {dropped.length > 0 && (
        <path class="cutoff" d={`M${x - COLUMN / 2} ${cutoffY(steps, number)}h${COLUMN}`} />
      )}
      {[...kept, ...lost].map(({ place, kind, action, score, note }) => (
        <g key={place} class={`node ${kind}`} data-step={number} data-place={place}>
          <title>{`${action} ${t.points(score)}${note}`}</title>
          <rect {...nodeBox(steps, number, place)} />
          <text x={x} y={yOf(steps, number, place) + 3.5}>
            {`${abbreviated(action)} ${brief(score)}`}
          </text>
        </g>
      ))}
    </g>
  );
}

function brief(score: number): string {
  const digits = Math.abs(score) < 100 && !Number.isInteger(score) ? 1 : 0;
  const size = Math.abs(score).toFixed(digits);
  return +size === 0 ? "0" : `${score < 0 ? "−" : ""}${size}`;
}
