// Both graphs as arc diagrams that face each other, with the alignment between their nodes.

import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import type { Finding, MeaningComparison, MeaningGraph, NodeLink } from "../../../lib/meaning.js";
import { ArcShape } from "../../../ui/diagram/ArcDiagram.js";
import { DiagramFrame } from "../../../ui/diagram/DiagramFrame.js";
import { type Layout, layOut, type PlacedWord } from "../../../ui/diagram/layout.js";
import { fonts, measure } from "../../../ui/diagram/typeset.js";
import { type Strings, useStrings } from "../../strings/index.js";

const NODE_HEIGHT = 48;
const NODE_PADDING = 7;
const LINK_HEIGHT = 64;
const LETTER_WIDTH = 24;

interface Props {
  comparison: MeaningComparison;
  /** The finding to highlight. */
  shown?: Finding;
}

function typesetGraph({ nodes, edges }: MeaningGraph, t: Strings["meaning"]): Layout {
  const words = nodes.map(({ concept, kind, negated }) => ({
    form: negated ? `¬ ${concept}` : concept,
    tag: t.kinds[kind],
  }));
  const arcs = edges.map(({ from, to, relation }) => ({
    head: from + 1,
    dependent: to + 1,
    label: relation,
  }));
  const padded: typeof measure = (text, kind) =>
    measure(text, kind) + (kind === "label" ? 0 : 2 * NODE_PADDING);
  return layOut({ words, arcs, multiwordTokens: [] }, padded);
}

export function Alignment({ comparison, shown }: Props): ComponentChildren {
  const t = useStrings().meaning;
  const { graphs, links } = comparison;
  const [upper, lower] = useMemo(
    () => [typesetGraph(graphs[0], t), typesetGraph(graphs[1], t)] as const,
    [graphs, t],
  );
  const width = Math.ceil(Math.max(upper.width, lower.width)) + 2 * LETTER_WIDTH;
  const linksTop = upper.foot + NODE_HEIGHT;
  const height = linksTop + LINK_HEIGHT + NODE_HEIGHT + lower.foot;
  const left = (layout: Layout): number => (width - layout.width) / 2;
  const centre = (layout: Layout, node: number): number =>
    left(layout) + (layout.words[node] as PlacedWord).x;
  const isShown = ({ first, second }: NodeLink): boolean =>
    Boolean(shown?.first?.nodes.includes(first) && shown.second?.nodes.includes(second));
  return (
    <figure>
      <DiagramFrame width={width}>
        <svg
          class="arc-diagram alignment"
          role="img"
          aria-label={t.diagram}
          viewBox={`0 0 ${width} ${height}`}
          text-anchor="middle"
          text-rendering="geometricPrecision"
        >
          <g transform={`translate(0 ${linksTop})`}>
            {links.map((link) => (
              <Link
                key={link.first}
                link={link}
                from={centre(upper, link.first)}
                to={centre(lower, link.second)}
                active={isShown(link)}
              />
            ))}
          </g>
          <g data-side="first" transform={`translate(${left(upper)})`}>
            <Graph side="first" layout={upper} comparison={comparison} shown={shown} />
          </g>
          <g data-side="second" transform={`translate(${left(lower)} ${height}) scale(1 -1)`}>
            <Graph side="second" layout={lower} comparison={comparison} shown={shown} />
          </g>
          {[upper.foot, linksTop + LINK_HEIGHT].map((top, side) => (
            <text key={top} class="letter" x={LETTER_WIDTH / 2} y={top + NODE_HEIGHT / 2 + 5}>
              {t.letters[side]}
            </text>
          ))}
        </svg>
      </DiagramFrame>
      <figcaption class="aside">{t.legend}</figcaption>
    </figure>
  );
}

function Graph(props: Props & { side: "first" | "second"; layout: Layout }): ComponentChildren {
  const { comparison, shown, side, layout } = props;
  const classOf = (part: "nodes" | "edges", index: number): string => {
    const names = (finding?: Finding): boolean => Boolean(finding?.[side]?.[part].includes(index));
    const isLinked = comparison.links.some((link) => link[side] === index);
    const verdict = part === "edges" ? comparison.findings.find(names)?.verdict : undefined;
    return [verdict, part === "nodes" && !isLinked && "only", names(shown) && "shown"]
      .filter(Boolean)
      .join(" ");
  };
  // The second graph is mirrored, so each of its nodes is turned upright again.
  const upright = side === "first" ? "" : `translate(0 ${NODE_HEIGHT}) scale(1 -1)`;
  return (
    <>
      {layout.arcs.map((arc, index) => (
        <ArcShape
          key={`${arc.head} ${arc.dependent}`}
          arc={arc}
          classes={classOf("edges", index)}
        />
      ))}
      {layout.words.map(({ id, x, width, form, tag }) => (
        <g
          key={id}
          class={`node ${classOf("nodes", id - 1)}`}
          transform={`translate(${x} ${layout.foot}) ${upright}`}
        >
          <rect x={-width / 2} width={width} height={NODE_HEIGHT} rx={6} />
          <text class="form" y={23} {...fonts.form}>
            {form}
          </text>
          <text class="tag" y={40} {...fonts.tag}>
            {tag}
          </text>
        </g>
      ))}
    </>
  );
}

interface LinkProps {
  link: NodeLink;
  from: number;
  to: number;
  active: boolean;
}

function Link({ link, from, to, active }: LinkProps): ComponentChildren {
  const t = useStrings().meaning;
  const { agrees, basis, similarity } = link;
  const middle = LINK_HEIGHT / 2;
  return (
    <path
      class={`link ${agrees ? "agrees" : "differs"} ${active ? "shown" : ""}`}
      d={`M${from} 0C${from} ${middle} ${to} ${middle} ${to} ${LINK_HEIGHT}`}
    >
      <title>{t.likeness(t.bases[basis], similarity)}</title>
    </path>
  );
}
