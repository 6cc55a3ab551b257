import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import type { Sentence } from "../../../../pkg/annotate.js";
import { ArcDiagram, type ArcDiagramProps } from "../../../ui/diagram/ArcDiagram.js";
import { classes } from "../../../ui/diagram/classes.js";
import { DiagramFrame } from "../../../ui/diagram/DiagramFrame.js";
import { enhancedTreeOf } from "../../../ui/diagram/enhanced.js";
import type { PlacedArc } from "../../../ui/diagram/layout.js";
import { treeOf, typeset } from "../../../ui/diagram/typeset.js";
import { useWordDrag } from "../../../ui/diagram/useWordDrag.js";
import { distinctForm } from "../../../ui/diagram/words.js";
import { useStrings } from "../../strings/index.js";
import { useAnnotateStrings } from "../strings/index.js";
import type { Session } from "../work/Session.js";
import { doubtfulWords, isFound, isPinned, rivalArcs } from "./arcs.js";
import { nextDispute } from "./Disputes.js";
import { useHighlight } from "./useHighlight.js";
import type { WordSelection } from "./useWordSelection.js";

interface Props {
  session: Session;
  sentence: Sentence;
  selection: WordSelection;
}

/** The diagram, in which a word is dragged onto its head. A click alone only selects. */
export function Canvas({ session, sentence, selection }: Props): ComponentChildren {
  const [t, a] = [useStrings(), useAnnotateStrings()];
  const { view, moves } = session;
  const [{ enhanced }, { disputes }, highlight] = [selection, view, useHighlight(session)];
  const { drag, startDrag, wasDragged, thread } = useWordDrag(selection.attach);
  const layout = useMemo(
    () =>
      typeset(
        enhanced ? enhancedTreeOf(sentence) : treeOf(sentence, rivalArcs(sentence, disputes)),
      ),
    [sentence, enhanced, disputes],
  );
  const doubtful = new Set(doubtfulWords(view).map(({ id }) => id));
  const matched = new Set(highlight?.words.map(([id]) => id));
  const found = sentence.words.filter(
    (word) => matched.has(word.id) || isFound(word, session.queue.selection),
  );
  const atIssue = nextDispute(view, selection.word)?.word;
  const faulty = new Set(
    view.problems.flatMap(({ kind, words }) => (kind === "cycle" || kind === "roots" ? words : [])),
  );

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
        wasDragged() || (selection.awaitingHead ? selection.pick(id) : selection.select(id)),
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
    <div
      class={`canvas annotated${selection.awaitingHead || drag ? " choosing" : ""}`}
      onClick={onClick}
    >
      <DiagramFrame key={session.at} width={layout.width} focus={inSight}>
        <ArcDiagram
          layout={layout}
          name={t.diagram(sentence.text)}
          showIds
          wordAttributes={wordAttributes}
          arcClass={arcClass}
        />
      </DiagramFrame>
      {thread}
    </div>
  );
}
