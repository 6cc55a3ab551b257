// Draws a layout. The look is in plain attributes, so the SVG also stands without a style sheet.

import type { ComponentChildren, JSX } from "preact";
import {
  CORNER,
  ID_HEIGHT,
  type Layout,
  type PlacedArc,
  type PlacedToken,
  type PlacedWord,
  type Point,
  TOKEN_TAG_HEIGHT,
  tokenHeightOf,
  WORD_HEIGHT,
} from "./layout.js";
import { fonts } from "./typeset.js";

export const INK = "#1f2328";
const ARC = "#2a5580";
export const MARK = "#ad3f0e";
export const MUTED = "#5d6169";
const FORM_BASELINE = 24;
const TAG_BASELINE = 43;

type GroupAttributes = JSX.IntrinsicElements["g"];

export interface ArcDiagramProps {
  layout: Layout;
  /** The accessible name. */
  name: string;
  showIds?: boolean;
  /** Classes for an arc; null leaves it out and keeps its place. */
  arcClass?: (arc: PlacedArc) => string | null;
  /** The dependents whose arcs stand out even without a style sheet. */
  marked?: number[];
  /** The brackets to draw in the room that the layout keeps for its own. */
  tokens?: PlacedToken[];
  /** Classes, handlers and the like for a word. */
  wordAttributes?: (word: PlacedWord) => GroupAttributes;
}

export function heightOf({ foot, tokens, isOutOfOrder }: Layout, showIds?: boolean): number {
  const under = tokenHeightOf(tokens.filter(({ y }) => y === foot));
  return foot + WORD_HEIGHT + (showIds || isOutOfOrder ? ID_HEIGHT : 0) + under + 4;
}

export function ArcDiagram(props: ArcDiagramProps): ComponentChildren {
  const { layout, name, arcClass = () => "", tokens = layout.tokens, wordAttributes } = props;
  const showIds = props.showIds || layout.isOutOfOrder === true;
  const wordHeight = WORD_HEIGHT + (showIds ? ID_HEIGHT : 0);
  const [width, height] = [Math.ceil(layout.width), heightOf(layout, showIds)];
  const classes = layout.arcs.map(arcClass);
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
      style={{ "--height": height }}
      direction="ltr"
      text-anchor="middle"
      text-rendering="geometricPrecision"
    >
      {layout.arcs.map(
        (arc, index) =>
          classes[index] !== null && (
            <ArcShape
              key={`${arc.head} ${arc.dependent}`}
              arc={arc}
              classes={classes[index] ?? ""}
              isMarked={props.marked?.includes(arc.dependent)}
            />
          ),
      )}
      {layout.connectors.map(
        ({ arc, word, at: [x, y] }) =>
          classes[arc] !== null && (
            <text
              key={`${arc} ${word}`}
              class="connector"
              x={round(x)}
              y={y + 4}
              fill={MUTED}
              {...fonts.label}
            >
              {word}
            </text>
          ),
      )}
      {layout.words.map((word) => (
        <g
          key={word.id}
          data-word={word.id}
          transform={`translate(${round(word.x)} ${word.y})`}
          {...wordAttributes?.(word)}
        >
          <WordShape
            word={word}
            height={wordHeight}
            showId={showIds}
            direction={layout.isMirrored ? "rtl" : undefined}
          />
        </g>
      ))}
      {tokens.map((token) => (
        <TokenShape key={`${token.left} ${token.y}`} token={token} y={token.y + wordHeight + 2} />
      ))}
    </svg>
  );
}

function round(value: number): number {
  return Math.round(value * 10) / 10;
}

export function ArcShape(props: {
  arc: PlacedArc;
  classes: string;
  isMarked?: boolean;
}): ComponentChildren {
  const { arc, classes, isMarked } = props;
  const colour = isMarked ? MARK : ARC;
  const line = arc.routes.map(pathOf).join("");
  return (
    <g class={`arc ${classes}`} data-head={arc.head} data-dependent={arc.dependent}>
      <path class="line" d={line} fill="none" stroke={colour} stroke-width={isMarked ? 2.2 : 1.2} />
      <path
        class="arrow"
        d={`M${arc.tip.map(round).join(" ")}l-3.6 -9l3.6 2l3.6 -2z`}
        fill={colour}
      />
      <text x={round(arc.labelX)} y={arc.y + 4} fill={colour} {...fonts.label}>
        {arc.label}
      </text>
    </g>
  );
}

/** A route with its corners rounded. */
function pathOf(route: Point[]): string {
  const text = (point: Point): string => point.map(round).join(" ");
  const near = ([x, y]: Point, [farX, farY]: Point): string =>
    text([x + Math.sign(farX - x) * CORNER, y + Math.sign(farY - y) * CORNER]);
  const steps = route.map((point, index) => {
    const [before, after] = [route[index - 1], route[index + 1]];
    if (!before) return `M${text(point)}`;
    return after
      ? `L${near(point, before)}Q${text(point)} ${near(point, after)}`
      : `L${text(point)}`;
  });
  return steps.join("");
}

function WordShape(props: {
  word: PlacedWord;
  height: number;
  showId: boolean;
  direction: "rtl" | undefined;
}): ComponentChildren {
  const { word, height, showId, direction } = props;
  const half = round(word.width / 2 + 6);
  return (
    <>
      <rect x={-half} y={3} width={2 * half} height={height - 4} rx={4} fill="none" />
      <text class="form" y={FORM_BASELINE} fill={INK} direction={direction} {...fonts.form}>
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
