import type { ComponentChildren } from "preact";
import { useCallback, useState } from "preact/hooks";
import { type Explanation, explain, type SearchRequest } from "../../../lib/classroom.js";
import type { Sentence } from "../../../lib/index.js";
import { Notice } from "../../controls/Notice.js";
import { formOf } from "../../diagram/words.js";
import { type Job, useJob } from "../../parsing/useJob.js";
import { useStrings } from "../../strings/index.js";
import type { Derivation } from "../narration.js";
import { featureText } from "./wording.js";

/** The scores of the actions open to the state on show, so that its reasons can be checked. */
export function WhyPanel(props: {
  request: SearchRequest;
  derivation: Derivation;
  step: number;
}): ComponentChildren {
  const { request, derivation, step } = props;
  const t = useStrings();
  const [picked, setPicked] = useState<Explanation>();
  const { value, failure, busy } = useJob(
    request.conllu,
    useCallback(
      async (job: Job) => {
        const done = derivation.steps.slice(0, step).map(({ action }) => action);
        const choices = await job.run(() => explain(request, done.join(" ")));
        return { choices, sentence: derivation.sentence, taken: derivation.steps[step]?.action };
      },
      [request, derivation, step],
    ),
  );
  if (failure) return <Notice>{failure.message}</Notice>;
  if (!value) return <div class="why" aria-busy={busy} />;
  const { choices, sentence, taken } = value;
  const shown =
    choices.find((choice) => choice === picked) ??
    choices.find(({ action }) => action === taken) ??
    choices[0];
  if (!shown) return <p class="aside">{t.nothingNext}</p>;

  return (
    <div class="why" aria-busy={busy}>
      <div>
        <h2>{t.nextActions}</h2>
        <ol class="rivals">
          {choices.map((choice) => {
            const target = choice.action.match(/^predict.*\((\d+)\)$/)?.[1];
            return (
              <li key={choice.action}>
                <button
                  type="button"
                  aria-pressed={choice === shown}
                  onClick={() => setPicked(choice)}
                >
                  <code>{choice.action}</code>
                  {target && <span>{formOf(sentence, +target)}</span>}
                  {choice.action === taken && <small>{t.taken}</small>}
                  <data value={choice.score}>{t.signed(choice.score)}</data>
                </button>
              </li>
            );
          })}
        </ol>
        {taken && taken !== choices[0]?.action && <p class="aside">{t.notTheBest}</p>}
      </div>
      <Reasons explanation={shown} sentence={sentence} />
    </div>
  );
}

function Reasons(props: { explanation: Explanation; sentence: Sentence }): ComponentChildren {
  const { action, score, reasons, remainder, unlisted } = props.explanation;
  const t = useStrings();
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
        {reasons.map(({ template, conditions, weight }) => (
          <tr key={template}>
            <td title={template}>{featureText(conditions, props.sentence, t)}</td>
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
