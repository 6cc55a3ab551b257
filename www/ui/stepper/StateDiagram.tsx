import type { ComponentChildren } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Arc, Configuration, Sentence, Step } from "../../lib/index.js";
import { ArcDiagram } from "../diagram/ArcDiagram.js";
import { DiagramFrame } from "../diagram/DiagramFrame.js";
import { labelGloss, tagGloss } from "../diagram/glossary.js";
import { placeToken } from "../diagram/layout.js";
import { treeOf } from "../diagram/typeset.js";
import { spelling } from "../diagram/units.js";
import { useTypeset } from "../diagram/useTypeset.js";
import { useStrings } from "../strings/index.js";

interface Props {
  sentence: Sentence;
  /** Every arc that may appear. They fix the layout, so nothing moves as they do. */
  arcs: Arc[];
  state: Configuration;
  last: Step | undefined;
  /** More classes for an arc; null hides it. By default only the built ones show. */
  arcClass?: (arc: Arc, built: boolean) => string | null;
}

/** The arcs so far. Under them stands the meaning of the newest label, or of one pointed at. */
export function StateDiagram(props: Props): ComponentChildren {
  const { sentence, arcs, state, last, arcClass = (_, built) => (built ? "" : null) } = props;
  const t = useStrings();
  const { layout, onRoom } = useTypeset(useMemo(() => treeOf(sentence, arcs), [sentence, arcs]));
  const [pointed, setPointed] = useState<{ name: string; isTag: boolean }>();
  const heads = new Map(state.arcs.map(({ head, dependent }) => [dependent, head]));
  const isBuilt = ({ head, dependent }: Arc): boolean => heads.get(dependent) === head;
  const stacked = state.stacks.flatMap(({ words }) => words);
  const units = state.units.map(({ first, last, upos }) =>
    placeToken({ first, last, form: spelling(sentence, first, last), tag: upos }, layout.words),
  );
  const placeOf = (id: number): string => {
    if (last?.context?.history.some(({ word }) => word === id)) {
      return stacked.includes(id) ? "stacked open" : "open";
    }
    if (stacked.includes(id)) return "stacked";
    if (state.prediction?.open.includes(id)) return "open";
    return state.queue.includes(id) || heads.size === layout.words.length ? "" : "done";
  };
  const isNew = (arc: Arc): boolean =>
    isBuilt(arc) &&
    (last?.move === "attach"
      ? arc.head === stacked.at(-1)
      : arc.dependent === last?.arc?.dependent);
  const newest = layout.arcs.find(isNew);
  const focus = newest
    ? { x: newest.labelX, y: newest.tip[1] }
    : layout.words[(stacked.at(-1) || (state.queue[0] ?? 1)) - 1];

  const point = ({ target }: Event): void => {
    const part = (target as Element).closest("[data-head], [data-word]");
    const name = part?.querySelector(".tag, text:not(.form)")?.textContent;
    setPointed(part && name ? { name, isTag: part.matches("[data-word]") } : undefined);
  };
  const { name = "", isTag = false } = pointed ?? { name: last?.arc?.label };
  const gloss = (isTag ? tagGloss : labelGloss)(name, t);

  return (
    <div onPointerOver={point} onPointerLeave={(e) => e.pointerType === "mouse" && point(e)}>
      <DiagramFrame width={layout.width} focus={focus} onRoom={onRoom}>
        <ArcDiagram
          layout={layout}
          name={t.diagram(sentence.text)}
          showIds
          tokens={state.stacks.length > 1 ? units : undefined}
          arcClass={(arc) => {
            const classes = arcClass(arc, isBuilt(arc));
            return classes !== null && isNew(arc) ? `new ${classes}` : classes;
          }}
          wordAttributes={({ id }) => ({ class: placeOf(id) })}
        />
      </DiagramFrame>
      <p class="gloss">
        {gloss && (
          <>
            <b>{name}</b> {gloss}
          </>
        )}
      </p>
    </div>
  );
}
