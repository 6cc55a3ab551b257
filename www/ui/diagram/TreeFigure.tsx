import type { ComponentChildren } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import type { Arc, Sentence } from "../../lib/index.js";
import { Notice } from "../controls/Notice.js";
import { useStrings } from "../strings/index.js";
import { ArcDiagram, type ArcDiagramProps } from "./ArcDiagram.js";
import { classes } from "./classes.js";
import { DiagramFrame } from "./DiagramFrame.js";
import { enhancedTreeOf, hasEnhanced } from "./enhanced.js";
import { treeOf } from "./typeset.js";
import { useTypeset } from "./useTypeset.js";
import { detailsOf, WordCard } from "./WordCard.js";

/** Laying out takes time by the square of the words, in the page's own thread. */
const MOST_WORDS = 2000;

export const graphs = ["basic", "enhanced", "both"] as const;
export type Graph = (typeof graphs)[number];

interface Props {
  sentence: Sentence;
  /** In place of the sentence's own. */
  arcs?: Arc[];
  /** The words whose arcs are marked as different. */
  marked?: Set<number>;
  /** What to draw of a sentence that has DEPS or empty nodes. The default is basic. */
  graph?: Graph;
}

/** A finished tree. Each word shows its details on hover or focus; arrow keys move among them. */
export function TreeFigure(props: Props): ComponentChildren {
  const t = useStrings();
  const { length } = props.sentence.words;
  if (length > MOST_WORDS) return <Notice>{t.tooLongToDraw(length, MOST_WORDS)}</Notice>;
  return <Drawing {...props} />;
}

function Drawing({ sentence, arcs, marked, graph = "basic" }: Props): ComponentChildren {
  const t = useStrings();
  const isEnhanced = graph !== "basic" && hasEnhanced(sentence);
  const tree = useMemo(
    () => (isEnhanced ? enhancedTreeOf(sentence, graph === "both") : treeOf(sentence, arcs)),
    [sentence, arcs, graph, isEnhanced],
  );
  const { layout, onRoom } = useTypeset(tree);
  const figure = useRef<HTMLDivElement>(null);
  const [active, setActive] = useState<{ id: number; element: Element }>();
  const [tabStop, setTabStop] = useState(1);
  const count = sentence.words.length;
  const inSight = layout.words.find(({ id }) => marked?.has(id)) ?? layout.words[0];
  const onwards = tree.rightToLeft ? -1 : 1;
  const activeWord = active && sentence.words[active.id - 1];

  const onKeyDown = (event: KeyboardEvent, id: number): void => {
    if (event.key === "Escape") setActive(undefined);
    const next = { ArrowLeft: id - onwards, ArrowRight: id + onwards, Home: 1, End: count }[
      event.key
    ];
    if (next === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    figure.current?.querySelector<SVGElement>(`[data-word="${next}"]`)?.focus();
  };

  const wordAttributes: ArcDiagramProps["wordAttributes"] = ({ id, form }) => {
    if (!sentence.words[id - 1])
      return { class: "empty-node", role: "img", "aria-label": `${id} ${form}` };
    const show = ({ currentTarget }: Event): void =>
      setActive({ id, element: currentTarget as Element });
    const hide = (): void => setActive((shown) => (shown?.id === id ? undefined : shown));
    const details = detailsOf(sentence, id, t).map((pair) => pair.join(" "));
    return {
      class: id === active?.id ? "active" : undefined,
      role: "img",
      "aria-label": [form, ...details].join(", "),
      tabindex: id === Math.min(tabStop, count) ? 0 : -1,
      onMouseEnter: show,
      onMouseLeave: hide,
      onFocus: (event) => {
        setTabStop(id);
        show(event);
      },
      onBlur: hide,
      onKeyDown: (event) => onKeyDown(event, id),
    };
  };

  return (
    <div class="tree" ref={figure}>
      <DiagramFrame width={layout.width} focus={inSight} onRoom={onRoom}>
        <ArcDiagram
          layout={layout}
          name={t.diagram(sentence.text)}
          wordAttributes={wordAttributes}
          showIds={isEnhanced && sentence.emptyNodes.length > 0}
          arcClass={({ head, dependent }) =>
            classes({
              differs: marked?.has(dependent),
              active: dependent === active?.id,
              enhanced: isEnhanced && sentence.words[dependent - 1]?.head !== head,
            })
          }
        />
      </DiagramFrame>
      {activeWord && <WordCard sentence={sentence} word={activeWord} anchor={active.element} />}
    </div>
  );
}
