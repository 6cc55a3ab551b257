import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import type { ScoredTree, Sentence } from "../../lib/index.js";
import { TreeFigure } from "../../ui/diagram/TreeFigure.js";
import { arcsOf } from "../../ui/diagram/typeset.js";
import { differingIds } from "../../ui/diagram/words.js";
import { Downloads, diagramFormats } from "../export/Downloads.js";
import { Triples } from "../shared/Triples.js";
import { useCorrecting } from "../shared/useCorrecting.js";
import { ViewLink } from "../shared/ViewLink.js";
import { drawingOf } from "../state/address.js";
import type { Route } from "../state/router.js";
import { useStrings } from "../strings/index.js";

interface Ranking {
  asked: number;
  trees: ScoredTree[];
}

interface Props {
  route: Route;
  number: number;
  sentence: Sentence;
  /** All the sentences, as they were parsed. */
  uncorrected: Sentence[];
  ranking: Ranking | undefined;
}

/** A numbered example, as in a textbook. */
export function SentenceEntry({
  route,
  number,
  sentence,
  uncorrected,
  ranking,
}: Props): ComponentChildren {
  const t = useStrings();
  const { buttons, editor } = useCorrecting(route, uncorrected, number - 1);
  // Unchanged elements are skipped, which keeps typing and progress reports cheap.
  const figures = useMemo(
    () =>
      ranking ? (
        <RankedTrees best={sentence} ranking={ranking} />
      ) : (
        <TreeFigure sentence={sentence} />
      ),
    [sentence, ranking],
  );
  const changes = { sentence: number > 1 ? number : undefined, step: undefined, mode: undefined };
  return (
    <li>
      <div class="caption">
        <span class="number">({number})</span>
        <p>
          <bdi>{sentence.text}</bdi>
        </p>
        {buttons}
        <ViewLink route={route} view="step" changes={changes}>
          {t.stepThrough}
        </ViewLink>
        <details class="menu">
          <summary>{t.export}</summary>
          <Downloads formats={diagramFormats(sentence, arcsOf(sentence), drawingOf(route))} />
        </details>
      </div>
      {editor ?? figures}
      <Triples sentence={sentence} />
    </li>
  );
}

function RankedTrees({ best, ranking }: { best: Sentence; ranking: Ranking }): ComponentChildren {
  const t = useStrings();
  const { asked, trees } = ranking;
  const figures = trees.map(({ score, sentence }, index) => {
    const marked = differingIds(sentence, best);
    const rank = index + 1;
    return (
      <figure key={rank} class="ranked">
        <figcaption>
          <strong>{t.treeRank(rank)}</strong>
          <span>
            {t.score} <data value={score}>{t.points(score)}</data>
          </span>
          {rank > 1 && <span>{t.differsFromBest(marked.size)}</span>}
        </figcaption>
        <TreeFigure sentence={sentence} marked={marked} />
      </figure>
    );
  });
  return (
    <>
      {figures}
      {trees.length < asked && <p class="aside">{t.fewerTrees(trees.length)}</p>}
    </>
  );
}
