// Draws a layout. The look is in plain attributes, so the SVG also stands without a style sheet.

import type { ComponentChildren, JSX } from "preact";
import {
  CORNER,
  type Layout,
  type PlacedArc,
  type PlacedToken,
  type PlacedWord,
} from "./layout.js";
import { fonts } from "./typeset.js";

const INK = "#1f2328";
const ARC = "#2a5580";
const MUTED = "#5d6169";
const FORM_BASELINE = 24;
const TAG_BASELINE = 43;
const WORD_HEIGHT = 52;
const ID_HEIGHT = 15;
const TOKEN_HEIGHT = 26;
const TOKEN_TAG_HEIGHT = 15;

type GroupAttributes = JSX.IntrinsicElements["g"];

export interface ArcDiagramProps {
  layout: Layout;
  /** The accessible name. */
  name: string;
  showIds?: boolean;
  /** Classes for an arc; null leaves it out and keeps its place. */
  arcClass?: (arc: PlacedArc) => string | null;
  /** The brackets to draw in the room that the layout keeps for its own. */
  tokens?: PlacedToken[];
  /** Classes, handlers and the like for a word. */
  wordAttributes?: (word: PlacedWord) => GroupAttributes;
}

export function ArcDiagram(props: ArcDiagramProps): ComponentChildren {
  const { layout, name, showIds = false, arcClass, tokens = layout.tokens, wordAttributes } = props;
  const { foot } = layout;
  const wordHeight = WORD_HEIGHT + (showIds ? ID_HEIGHT : 0);
  const width = Math.ceil(layout.width);
  const tokenHeight = TOKEN_HEIGHT + (layout.tokens.some(({ tag }) => tag) ? TOKEN_TAG_HEIGHT : 0);
  const height = foot + wordHeight + (layout.tokens.length > 0 ? tokenHeight : 0) + 4;
  return (
    // biome-ignore lint/a11y/useSemanticElements: an SVG cannot be a fieldset
    <svg
      xmlns="http://www.w3.org/2000/svg"
      class="arc-diagram"
      role="group"
      aria-label={name}
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
      text-anchor="middle"
      text-rendering="geometricPrecision"
    >
      {layout.arcs.map((arc) => {
        const classes = arcClass ? arcClass(arc) : "";
        return (
          classes !== null && (
            <ArcShape
              key={`${arc.head} ${arc.dependent}`}
              arc={arc}
              foot={foot}
              classes={classes}
            />
          )
        );
      })}
      {layout.words.map((word) => (
        <g
          key={word.id}
          data-word={word.id}
          transform={`translate(${round(word.x)} ${foot})`}
          {...wordAttributes?.(word)}
        >
          <WordShape word={word} height={wordHeight} showId={showIds} />
        </g>
      ))}
      {tokens.map((token) => (
        <TokenShape key={token.left} token={token} y={foot + wordHeight + 2} />
      ))}
    </svg>
  );
}

function round(value: number): number {
  return Math.round(value * 10) / 10;
}

export function ArcShape(props: {
  arc: PlacedArc;
  foot: number;
  classes: string;
}): ComponentChildren {
  const { arc, foot, classes } = props;
  const tip = round(arc.to);
  return (
    <g class={`arc ${classes}`} data-head={arc.head} data-dependent={arc.dependent}>
      <path class="line" d={lineOf(arc, foot)} fill="none" stroke={ARC} stroke-width="1.2" />
      <path class="arrow" d={`M${tip} ${foot}l-3.6 -9l3.6 2l3.6 -2z`} fill={ARC} />
      <text x={round(arc.labelX)} y={arc.y + 4} fill={ARC} {...fonts.label}>
        {arc.label}
      </text>
    </g>
  );
}

/** The line breaks for its label, so it needs no patch of the page's colour behind the text. */
function lineOf({ head, from, to, y, labelX, labelWidth }: PlacedArc, foot: number): string {
  if (head === 0) return `M${round(to)} ${y + 10}V${foot - 6}`;
  const way = Math.sign(to - from);
  const turn = way * CORNER;
  const [gapStart, gapEnd] = [-way, way].map((side) => round(labelX + (side * labelWidth) / 2));
  const up = `M${round(from)} ${foot}V${y + CORNER}q0 ${-CORNER} ${turn} ${-CORNER}H${gapStart}`;
  const down = `M${gapEnd} ${y}H${round(to - turn)}q${turn} 0 ${turn} ${CORNER}V${foot - 6}`;
  return up + down;
}

function WordShape(props: {
  word: PlacedWord;
  height: number;
  showId: boolean;
}): ComponentChildren {
  const { word, height, showId } = props;
  const half = round(word.width / 2 + 6);
  return (
    <>
      <rect x={-half} y={3} width={2 * half} height={height - 4} rx={4} fill="none" />
      <text class="form" y={FORM_BASELINE} fill={INK} {...fonts.form}>
        {word.form}
      </text>
      <text class="tag" y={TAG_BASELINE} fill={MUTED} {...fonts.tag}>
        {word.tag}
      </text>
      {showId && (
        <text class="tag" y={TAG_BASELINE + ID_HEIGHT} fill={MUTED} {...fonts.tag}>
          {word.id}
        </text>
      )}
    </>
  );
}

function TokenShape({ token, y }: { token: PlacedToken; y: number }): ComponentChildren {
  const [left, right] = [round(token.left), round(token.right)];
  return (
    <g class="token">
      <path d={`M${left} ${y}v4H${right}v-4`} fill="none" stroke={MUTED} />
      <text x={round((left + right) / 2)} y={y + 20} fill={MUTED} {...fonts.token}>
        {token.form}
      </text>
      {token.tag && (
        <text
          x={round((left + right) / 2)}
          y={y + 20 + TOKEN_TAG_HEIGHT}
          fill={MUTED}
          {...fonts.tag}
        >
          {token.tag}
        </text>
      )}
    </g>
  );
}
