import type { ComponentChildren } from "preact";
import type { Explanation } from "../../../lib/classroom.js";
import type { Sentence } from "../../../lib/index.js";
import { useStrings } from "../../strings/index.js";
import { wordedReasons } from "./wording.js";

/** The parts that add up to an action's score. */
export function Reasons(props: {
  explanation: Explanation;
  sentence: Sentence;
}): ComponentChildren {
  const { action, score, remainder, unlisted } = props.explanation;
  const t = useStrings();
  const reasons = wordedReasons(props.explanation.reasons, props.sentence, t);
  const most = Math.max(...reasons.map(({ weight }) => Math.abs(weight)), 0.1);
  const amount = (value: number): ComponentChildren => (
    <td class="end">
      <data value={value}>{t.signed(value)}</data>
    </td>
  );
  return (
    <table class="reasons">
      <caption>
        {t.reasonsFor} <code>{action}</code>
      </caption>
      <tbody>
        {reasons.map(({ template, text, weight }) => (
          <tr key={template}>
            <td title={template}>{text}</td>
            {amount(weight)}
            <td class="scale">
              <span
                class={weight < 0 ? "bar against" : "bar"}
                style={{ "--share": Math.abs(weight) / most }}
              />
            </td>
          </tr>
        ))}
        <tr class="aside">
          <td>{t.remainder(unlisted)}</td>
          {amount(remainder)}
          <td />
        </tr>
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">{t.score}</th>
          {amount(score)}
          <td />
        </tr>
      </tfoot>
    </table>
  );
}
