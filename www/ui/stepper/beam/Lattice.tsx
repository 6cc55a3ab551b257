// Hypotheses by step and rank. Only the columns in sight are drawn.

import type { ComponentChildren } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Step } from "../../../lib/index.js";
import { useStrings } from "../../strings/index.js";
import { LatticeColumn } from "./LatticeColumn.js";
import { COLUMN, edge, heightOf, NODE, nodeBox, TOP, xOf } from "./latticeLayout.js";

/** Columns drawn beyond each edge, so that scrolling shows no gap. */
const SPARE = 2;

interface Props {
  steps: Step[];
  /** The column to mark and keep in sight. */
  step: number;
  /** The places of a second path, besides the winner's. */
  followed?: number[];
  /** Named lines after some steps. */
  cuts?: { step: number; name: string }[];
  onPick?: (step: number, place: number) => void;
}

export function Lattice({ steps, step, followed, cuts = [], onPick }: Props): ComponentChildren {
  const t = useStrings();
  const scroller = useRef<HTMLDivElement>(null);
  const [[first, last], setSight] = useState([0, 0]);
  const width = xOf(steps.length + 1);
  const bottom = useMemo(() => heightOf(steps), [steps]);
  const height = bottom + 16 * cuts.length;
  const columns = useMemo(
    () =>
      steps.map((_, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a step is known by its number
        <Layer key={index} left={xOf(index + 1) - COLUMN / 2} span={COLUMN} height={height}>
          <LatticeColumn steps={steps} number={index + 1} />
        </Layer>
      )),
    [steps, height],
  );

  useLayoutEffect(() => {
    const box = scroller.current as HTMLDivElement;
    const unit = (): number => (box.firstElementChild?.clientWidth ?? width) / width;
    const look = (): void => {
      const [left, right] = [box.scrollLeft, box.scrollLeft + box.clientWidth];
      const [from, to] = [Math.floor(left / unit() / COLUMN), Math.ceil(right / unit() / COLUMN)];
      setSight((sight) => (sight[0] === from && sight[1] === to ? sight : [from, to]));
    };
    const [x, room] = [xOf(step) * unit(), Math.min(2 * COLUMN * unit(), box.clientWidth / 2)];
    box.scrollLeft = Math.min(Math.max(box.scrollLeft, x + room - box.clientWidth), x - room);
    look();
    const listening = new AbortController();
    box.addEventListener("scroll", look, listening);
    addEventListener("resize", look, listening);
    return () => listening.abort();
  }, [step, width]);

  const pick = ({ target }: Event): void => {
    const { step, place } = (target as Element).closest<SVGElement>(".node")?.dataset ?? {};
    if (step && place) onPick?.(+step, +place);
  };
  const [from, to] = [Math.max(0, (first ?? 0) - SPARE), (last ?? 0) + SPARE];
  const path = followed?.slice(0, steps.length).map((place, index) => ({
    line: edge(steps, index + 1, followed[index - 1] ?? 0, place),
    box: nodeBox(steps, index + 1, place),
  }));

  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, also by keyboard
    <div class="lattice-box own-keys" ref={scroller} tabIndex={0}>
      <div style={{ "--width": width, "--height": height }}>
        {/* biome-ignore lint/a11y/useKeyWithClickEvents: the table below has a button for each */}
        <div
          class={onPick ? "lattice pickable" : "lattice"}
          role="img"
          aria-label={t.lattice}
          onClick={pick}
        >
          <Layer left={0} span={width} height={height}>
            {step > 0 && (
              <rect
                class="now"
                x={xOf(step) - NODE / 2 - 4}
                width={NODE + 8}
                height={bottom}
                rx={4}
              />
            )}
            <circle cx={xOf(0) + NODE / 2 - 3} cy={TOP} r={3} />
          </Layer>
          <div>{columns.slice(from, to)}</div>
          <Layer left={0} span={width} height={height}>
            {path?.slice(from, to).map(({ line, box }) => (
              <g key={box.x} class="followed">
                <path d={line} />
                <rect {...box} />
              </g>
            ))}
            {cuts.map(({ step, name }, index) => {
              const [x, y] = [xOf(step) + COLUMN / 2, bottom + 16 * index + 12];
              const before = step > 2;
              return (
                <g key={name} class="cut">
                  <path d={`M${x} 2V${y + 2}`} />
                  <text x={x + (before ? -5 : 5)} y={y} text-anchor={before ? "end" : "start"}>
                    {name}
                  </text>
                </g>
              );
            })}
          </Layer>
        </div>
      </div>
    </div>
  );
}

/** A strip of the lattice. The browser repaints a changed SVG whole, so each column has its own. */
function Layer(props: {
  left: number;
  span: number;
  height: number;
  children: ComponentChildren;
}): ComponentChildren {
  const { left, span, height, children } = props;
  return (
    <svg
      aria-hidden="true"
      viewBox={`${left} 0 ${span} ${height}`}
      style={{ "--left": left, "--span": span }}
    >
      {children}
    </svg>
  );
}

export function LatticeKey({ followed }: { followed: string | undefined }): ComponentChildren {
  const { legend } = useStrings();
  return (
    <ul class="legend">
      <li class="key-winner">{legend.winner}</li>
      {followed && <li class="key-followed">{followed}</li>}
      <li class="key-trailing">{legend.trailing}</li>
      <li class="key-cutoff">{legend.cutoff}</li>
      <li class="key-pruned">{legend.pruned}</li>
      <li class="key-merged">{legend.merged}</li>
    </ul>
  );
}
