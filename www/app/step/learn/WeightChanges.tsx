import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Round } from "../../../lib/classroom.js";
import type { Sentence } from "../../../lib/index.js";
import { featureText } from "../../../ui/stepper/why/wording.js";
import { useStrings } from "../../strings/index.js";

/** How many rises, and how many falls, show until more are asked for. */
const FEW = 4;

export function WeightChanges(props: { round: Round; sentence: Sentence }): ComponentChildren {
  const { changes, changed } = props.round;
  const t = useStrings();
  const [all, setAll] = useState(false);
  const side = (sign: number): Round["changes"] =>
    changes.filter(({ before, after }) => Math.sign(after - before) === sign);
  const shown = [side(1), side(-1)].flatMap((list) => (all ? list : list.slice(0, FEW)));
  return (
    <div>
      <h2>
        {t.weights} <small>{t.weightsShown(shown.length, changed)}</small>
      </h2>
      <table class="reasons changes" aria-label={t.weights}>
        <tbody>
          {shown.map((change) => (
            <tr key={change} class={change.after > change.before ? "rise" : "fall"}>
              <td>
                <code>{change.action}</code>
              </td>
              <td title={change.template}>{featureText(change.conditions, props.sentence, t)}</td>
              <td class="template">
                <code>{change.template}</code>
              </td>
              <td class="end">
                {t.whole(change.before)} → <b>{t.whole(change.after)}</b>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {changes.length > 2 * FEW && (
        <button type="button" aria-expanded={all} onClick={() => setAll(!all)}>
          {all ? t.showFewer : t.showLargest(changes.length)}
        </button>
      )}
    </div>
  );
}
