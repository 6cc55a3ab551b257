import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import type { Round, TrainingTrace } from "../../../lib/classroom.js";
import type { Sentence, Step } from "../../../lib/index.js";
import { TreeFigure } from "../../../ui/diagram/TreeFigure.js";
import { differingIds } from "../../../ui/diagram/words.js";
import { Lattice, LatticeKey } from "../../../ui/stepper/beam/Lattice.js";
import type { updateRules } from "../../state/address.js";
import { useStrings } from "../../strings/index.js";
import { WeightChanges } from "./WeightChanges.js";

interface Props {
  trace: TrainingTrace;
  rule: (typeof updateRules)[number];
}

/** One sentence of training: the trees, the search, the cut and the update. */
export function RoundView({ trace, rule }: Props): ComponentChildren {
  const t = useStrings();
  const { sentences, round } = trace;
  const { number, predicted, gold, goldPlaces, search, early, maxViolation } = round;
  const sentence = sentences[number % sentences.length] as Sentence;
  const { steps, places } = useMemo(() => withGold(round), [round]);
  const cut = rule === "early" ? early : maxViolation;
  const leaves = goldPlaces.length < Math.min(gold.length, search.length);
  const cuts = [
    { step: early ?? 0, name: t.rules.early },
    { step: maxViolation ?? 0, name: t.rules["max-violation"] },
  ].filter(({ step }) => step > 0);

  return (
    <>
      <p class="told" role="status">
        {number === 0 && t.fromZero}{" "}
        {early === null || maxViolation === null
          ? t.goldWins
          : t.goldLoses(leaves ? goldPlaces.length + 1 : undefined, early, maxViolation)}
      </p>
      <div class="pair">
        <figure>
          <figcaption>{t.goldTree}</figcaption>
          <TreeFigure sentence={sentence} />
        </figure>
        <figure>
          <figcaption>{t.predictedTree}</figcaption>
          <TreeFigure sentence={predicted} marked={differingIds(predicted, sentence)} />
        </figure>
      </div>
      <div>
        <h2>{t.hypotheses}</h2>
        <Lattice steps={steps} step={cut ?? 0} followed={places} cuts={cuts} />
        <LatticeKey followed={t.goldPath} />
      </div>
      {cut !== null && (
        <div class="update">
          <Paths round={round} cut={cut} />
          <WeightChanges round={round} sentence={sentence} />
        </div>
      )}
    </>
  );
}

/** The search with gold drawn under the cut-off where it leaves, however far down it ranked. */
function withGold({ search, gold, goldPlaces }: Round): { steps: Step[]; places: number[] } {
  const [step, fallen] = [search[goldPlaces.length], gold[goldPlaces.length]];
  if (!step || !fallen) return { steps: search, places: goldPlaces };
  const { action, score } = fallen;
  const parent = goldPlaces.at(-1) ?? 0;
  const listed = step.dropped.findIndex((it) => it.parent === parent && it.action === action);
  const added = listed < 0 ? [{ action, score, parent, mergedInto: null }] : [];
  return {
    steps: search.with(goldPlaces.length, { ...step, dropped: [...step.dropped, ...added] }),
    places: [...goldPlaces, step.beam.length + (listed < 0 ? step.dropped.length : listed)],
  };
}

function Paths({ round, cut }: { round: Round; cut: number }): ComponentChildren {
  const t = useStrings();
  const { gold, rival } = round;
  const numbers = Array.from({ length: Math.max(cut, rival.length) }, (_, index) => index + 1);
  const shared = gold.findIndex(({ action }, index) => action !== rival[index]?.action);
  const cells = (step: Step | undefined): ComponentChildren => (
    <>
      <td>{step && <code>{step.action}</code>}</td>
      <td class="end">{step && t.whole(step.score)}</td>
    </>
  );
  return (
    <div>
      <h2>{t.paths}</h2>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, also by keyboard */}
      <div class="table-box" tabIndex={0}>
        <table aria-label={t.paths}>
          <thead>
            <tr>
              <th class="end">#</th>
              <th colSpan={2}>{t.towardsGold}</th>
              <th colSpan={2}>{t.awayFromBest}</th>
            </tr>
          </thead>
          <tbody>
            {numbers.map((number) => (
              <tr key={number} class={number <= shared ? "aside" : "apart"}>
                <td class="end">{number}</td>
                {cells(number <= cut ? gold[number - 1] : undefined)}
                {cells(rival[number - 1])}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {shared > 0 && <p class="aside">{t.sharedSteps(shared)}</p>}
    </div>
  );
}
