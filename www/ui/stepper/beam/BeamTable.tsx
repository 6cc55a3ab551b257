import type { ComponentChildren } from "preact";
import type { Sentence, Step } from "../../../lib/index.js";
import { inOrder } from "../../diagram/direction.js";
import { formOf, relationText } from "../../diagram/words.js";
import { useStrings } from "../../strings/index.js";

interface Props {
  sentence: Sentence;
  last: Step;
  /** The place of the hypothesis that is being followed. */
  followed: number | undefined;
  onPick: (place: number) => void;
}

/** The hypotheses after one step, and under the cut-off the best that were dropped. */
export function BeamTable({ sentence, last, followed, onPick }: Props): ComponentChildren {
  const t = useStrings();
  const { beam, dropped, pruned } = last;
  const lead = beam[0]?.score ?? 0;
  const merges = beam.some(({ merged }) => merged > 0);
  const cells = (place: number, of: { action: string; score: number }): ComponentChildren => (
    <>
      <td>
        <button type="button" class="plain" title={t.follow} onClick={() => onPick(place)}>
          <code>{of.action}</code>
        </button>
      </td>
      <td class="end">
        <data value={of.score}>{t.points(of.score)}</data>
      </td>
      <td class="end">{place > 0 && t.points(lead - of.score)}</td>
    </>
  );
  const kept = beam.map((hypothesis, place) => ({ ...hypothesis, place }));
  const lost = dropped.map((candidate, index) => ({ ...candidate, place: beam.length + index }));
  const firstPruned = lost.find(({ mergedInto }) => mergedInto === null)?.place;
  const prunedText = (place: number): string =>
    place === firstPruned ? t.prunedOf(pruned) : t.legend.pruned;
  const current = (place: number): true | undefined => place === followed || undefined;
  return (
    <div class="table-box">
      <table aria-label={t.hypotheses}>
        <thead>
          <tr>
            <th class="end">#</th>
            <th>{t.action}</th>
            <th class="end">{t.score}</th>
            <th class="end">{t.behind}</th>
            <th class="end">{t.parent}</th>
            <th class="end">{t.stackTop}</th>
            <th>{t.strayArcs}</th>
            {merges && <th class="end">{t.merged}</th>}
          </tr>
        </thead>
        <tbody>
          {kept.map(({ place, chosen, parent, top, stray, merged, ...rest }) => (
            <tr key={place} class={chosen ? "chosen" : undefined} aria-current={current(place)}>
              <td class="end">
                {chosen && (
                  <span role="img" aria-label={t.winner}>
                    ★{" "}
                  </span>
                )}
                {place + 1}
              </td>
              {cells(place, rest)}
              <td class="end">#{parent + 1}</td>
              <td class="words end">
                {inOrder(
                  sentence,
                  top.map((id) => formOf(sentence, id)),
                )}
              </td>
              <td class="words">{stray && relationText(sentence, stray)}</td>
              {merges && <td class="end">{merged > 0 && `+${merged}`}</td>}
            </tr>
          ))}
        </tbody>
        <tfoot>
          {lost.map(({ place, parent, mergedInto, ...rest }) => (
            <tr key={place} aria-current={current(place)}>
              <td class="end">{mergedInto === null ? "×" : "="}</td>
              {cells(place, rest)}
              <td class="end">#{parent + 1}</td>
              <td colSpan={merges ? 3 : 2} class="fate">
                {mergedInto === null ? prunedText(place) : t.mergedInto(mergedInto + 1)}
              </td>
            </tr>
          ))}
        </tfoot>
      </table>
    </div>
  );
}
