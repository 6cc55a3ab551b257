import type { ComponentChildren } from "preact";
import type { Trace } from "../../lib/index.js";
import { differingIds } from "../diagram/words.js";
import { useStrings } from "../strings/index.js";
import { StateDiagram } from "./StateDiagram.js";
import { StatePanel } from "./StatePanel.js";

export interface Side {
  trace: Trace;
  /** The width of its search; none for an oracle. */
  beam?: number;
}

/** Two derivations of one sentence at the same step. The shorter waits at its end. */
export function SideBySide({
  sides,
  step,
}: {
  sides: [Side, Side];
  step: number;
}): ComponentChildren {
  const t = useStrings();
  const different = differingIds(sides[0].trace.sentence, sides[1].trace.sentence);
  return (
    <div class="side-by-side">
      {sides.map(({ trace, beam }, index) => {
        const { sentence, start, steps, system } = trace;
        const own = Math.min(step, steps.length);
        const name = `${"AB"[index]} · ${t.systems[system]} · ${beam ? t.beamWidth(beam) : t.oracle}`;
        return (
          <figure key={name} aria-label={name}>
            <figcaption>
              <strong>{name}</strong>
              <span>{t.position(own, steps.length)}</span>
            </figcaption>
            <StateDiagram
              sentence={sentence}
              arcs={steps.at(-1)?.state.arcs ?? start.arcs}
              state={steps[own - 1]?.state ?? start}
              last={steps[own - 1]}
              arcClass={({ dependent }, built) =>
                built ? (different.has(dependent) ? "differs" : "") : null
              }
            />
            <StatePanel derivation={trace} step={own} side={"AB"[index]} />
          </figure>
        );
      })}
    </div>
  );
}
