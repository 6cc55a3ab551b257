import type { ComponentChildren } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import type { Sentence } from "../../../../pkg/annotate.js";
import { ArcDiagram, type ArcDiagramProps } from "../../../ui/diagram/ArcDiagram.js";
import { DiagramFrame } from "../../../ui/diagram/DiagramFrame.js";
import type { PlacedArc } from "../../../ui/diagram/layout.js";
import { typeset } from "../../../ui/diagram/typeset.js";
import { distinctForm } from "../../../ui/diagram/words.js";
import { useStrings } from "../../strings/index.js";
import { useAnnotateStrings } from "../strings/index.js";
import type { Session } from "../work/Session.js";
import {
  doubtfulWords,
  isFound,
  isPinned,
  isRightToLeft,
  mirrored,
  rivalArcs,
  typesetEnhanced,
} from "./arcs.js";
import { nextDispute } from "./Disputes.js";
import { useHighlight } from "./useHighlight.js";
import type { WordSelection } from "./useWordSelection.js";

/** A pointer that moves fewer pixels than this has clicked. */
const DRAG_DISTANCE = 8;
/** In pixels. */
const EDGE = 40;

interface Props {
  session: Session;
  sentence: Sentence;
  selection: WordSelection;
}

interface Drag {
  word: number;
  from: [number, number];
  to: [number, number];
  over?: number;
}

/** The word under a point, or 0 over the button that stands for ROOT. */
function wordAt(x: number, y: number): number | undefined {
  const target = document.elementFromPoint(x, y)?.closest<HTMLElement>("[data-word], [data-root]");
  return target ? Number(target.dataset.word ?? 0) : undefined;
}

/** Scrolls a wide diagram while a drag is near its edge. */
function scrollTowards(scroller: Element, x: number): void {
  const { left, right } = scroller.getBoundingClientRect();
  const depth = Math.max(0, x - right + EDGE) - Math.max(0, left + EDGE - x);
  scroller.scrollBy({ left: Math.min(Math.max(depth, -EDGE), EDGE) / 3, behavior: "instant" });
}

/** The diagram, in which a word is dragged onto its head. A click alone only selects. */
export function Canvas({ session, sentence, selection }: Props): ComponentChildren {
  const [t, a] = [useStrings(), useAnnotateStrings()];
  const { view, moves } = session;
  const [{ enhanced }, { disputes }, highlight] = [selection, view, useHighlight(session)];
  const [drag, setDrag] = useState<Drag>();
  const dragged = useRef(false);
  const layout = useMemo(() => {
    const laidOut = enhanced
      ? typesetEnhanced(sentence)
      : typeset(sentence, rivalArcs(sentence, disputes));
    return isRightToLeft(sentence) ? mirrored(laidOut) : laidOut;
  }, [sentence, enhanced, disputes]);
  const doubtful = new Set(doubtfulWords(view).map(({ id }) => id));
  const matched = new Set(highlight?.words.map(([id]) => id));
  const found = sentence.words.filter(
    (word) => matched.has(word.id) || isFound(word, session.queue.selection),
  );
  const atIssue = nextDispute(view, selection.word)?.word;
  const faulty = new Set(
    view.problems.flatMap(({ kind, words }) => (kind === "cycle" || kind === "roots" ? words : [])),
  );

  const startDrag = (event: PointerEvent, word: number): void => {
    const { clientX, clientY, button, target } = event;
    dragged.current = false;
    if (button !== 0) return;
    const listening = new AbortController();
    const scroller = (target as Element).closest(".scroller") as Element;
    const start = clientX + scroller.scrollLeft;
    let [x, y] = [clientX, clientY];
    const follow = (): void => {
      if (listening.signal.aborted) return;
      scrollTowards(scroller, x);
      const from = start - scroller.scrollLeft;
      setDrag({ word, from: [from, clientY], to: [x, y], over: wordAt(x, y) });
      requestAnimationFrame(follow);
    };
    const onMove = (move: PointerEvent): void => {
      [x, y] = [move.clientX, move.clientY];
      if (dragged.current || Math.hypot(x - clientX, y - clientY) <= DRAG_DISTANCE) return;
      dragged.current = true;
      follow();
    };
    const onEnd = ({ type, clientX: x, clientY: y }: PointerEvent): void => {
      listening.abort();
      setDrag(undefined);
      const head = dragged.current && type === "pointerup" ? wordAt(x, y) : undefined;
      if (head === word) dragged.current = false;
      else if (head !== undefined) selection.attach(word, head);
    };
    addEventListener("pointermove", onMove, listening);
    addEventListener("pointerup", onEnd, listening);
    addEventListener("pointercancel", onEnd, listening);
  };

  const wordAttributes: ArcDiagramProps["wordAttributes"] = ({ id, form }) => {
    const word = sentence.words[id - 1];
    const arc = !word
      ? undefined
      : word.head === null
        ? a.noHead
        : a.arcTo(word.deprel, distinctForm(sentence, word.head));
    const notes = [isPinned(view, id) && a.legend.pinned, doubtful.has(id) && a.legend.doubtful];
    return {
      class: classes({
        active: id === selection.word,
        "awaiting-head": id === (drag?.word ?? selection.awaitingHead),
        target: id === drag?.over,
        found: found.some((each) => each === word) || id === atIssue,
        loose: word?.head === null,
        "empty-node": !word,
      }),
      role: "button",
      "aria-label": [`${id} ${form}`, word?.upos, arc, ...notes].filter(Boolean).join(", "),
      "aria-pressed": id === selection.awaitingHead,
      tabindex: id === (selection.word ?? 1) ? 0 : -1,
      onPointerDown: (event) => startDrag(event, id),
      onClick: () =>
        dragged.current || (selection.awaitingHead ? selection.pick(id) : selection.select(id)),
      onFocus: () => selection.select(id),
      onKeyDown: (event) => {
        if (event.key !== "Enter" && event.key !== " ") return;
        event.preventDefault();
        selection.pick(id);
      },
    };
  };

  const arcClass = ({ head, dependent: id, label }: PlacedArc): string => {
    const word = sentence.words[id - 1];
    if (enhanced) return classes({ differs: word?.head !== head || word.deprel !== label });
    return classes({
      differs: disputes.some(({ word, column }) => word === id && column === "head"),
      moved: moves.some((move) => move.word === id),
      matched: highlight?.arcs.includes(id) === true,
      pinned: isPinned(view, id),
      doubtful: doubtful.has(id),
      faulty: faulty.has(id),
      chosen: id === selection.word,
    });
  };

  const onClick = (event: MouseEvent): void => {
    const target = event.target as Element;
    const { dependent: id, head } = target.closest<SVGElement>("[data-dependent]")?.dataset ?? {};
    if (id && enhanced) selection.relabel(Number(id), Number(head));
    else if (id) selection.typeIn("deprel", Number(id));
    else if (!target.closest("[data-word]")) selection.cancelPick();
  };
  const inSight = layout.words.find(
    ({ id }) => id === (atIssue ?? selection.followed ?? found[0]?.id ?? 1),
  );

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the arcs' clicks arrive here
    // biome-ignore lint/a11y/useKeyWithClickEvents: L and Escape do the same
    <div class={selection.awaitingHead || drag ? "canvas choosing" : "canvas"} onClick={onClick}>
      <DiagramFrame key={session.at} width={layout.width} focus={inSight?.x}>
        <ArcDiagram
          layout={layout}
          name={t.diagram(sentence.text)}
          showIds
          wordAttributes={wordAttributes}
          arcClass={arcClass}
        />
      </DiagramFrame>
      {drag && (
        <svg class="thread" aria-hidden="true">
          <path
            d={`M${drag.from}Q${(drag.from[0] + drag.to[0]) / 2} ${drag.from[1] - 60} ${drag.to}`}
          />
        </svg>
      )}
    </div>
  );
}

function classes(present: Record<string, boolean>): string {
  return Object.keys(present)
    .filter((name) => present[name])
    .join(" ");
}
