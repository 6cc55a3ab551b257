import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import { ArcDiagram } from "../../lib/diagram/ArcDiagram.js";
import { typeset } from "../../lib/diagram/typeset.js";
import type { Configuration, Step, Trace } from "../../lib/index.js";
import { DiagramFrame } from "../shared/DiagramFrame.js";
import { useStrings } from "../strings/index.js";

interface Props {
  trace: Trace;
  state: Configuration;
  last: Step | undefined;
}

/** The arcs so far. The finished tree fixes the layout, so nothing moves as they appear. */
export function StateDiagram({ trace, state, last }: Props): ComponentChildren {
  const t = useStrings();
  const layout = useMemo(() => typeset(trace.sentence, trace.steps.at(-1)?.state.arcs), [trace]);
  const attached = new Set(state.arcs.map(({ dependent }) => dependent));
  const stacked = state.stacks.flatMap(({ words }) => words);
  const placeOf = (id: number): string => {
    if (stacked.includes(id)) return "stacked";
    if (state.prediction?.open.includes(id)) return "open";
    return state.queue.includes(id) || attached.size === layout.words.length ? "" : "done";
  };
  const xOf = (id: number | undefined): number | undefined => layout.words[(id ?? 0) - 1]?.x;
  const newArc = layout.arcs.find(({ dependent }) => dependent === last?.arc?.dependent);
  const focus = newArc?.labelX ?? xOf(stacked.at(-1)) ?? xOf(state.queue[0]);

  return (
    <DiagramFrame width={layout.width} focus={focus}>
      <ArcDiagram
        layout={layout}
        name={t.diagram(trace.sentence.text)}
        showIds
        arcClass={({ dependent }) => {
          if (!attached.has(dependent)) return null;
          return dependent === newArc?.dependent ? "new" : "";
        }}
        wordAttributes={({ id }) => ({ class: placeOf(id) })}
      />
    </DiagramFrame>
  );
}
