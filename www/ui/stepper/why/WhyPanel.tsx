import type { ComponentChildren } from "preact";
import { useCallback, useState } from "preact/hooks";
import { type Explanation, explain, type SearchRequest } from "../../../lib/classroom.js";
import { ErrorText } from "../../controls/ErrorText.js";
import { Notice } from "../../controls/Notice.js";
import { Switcher } from "../../controls/Switcher.js";
import { formOf } from "../../diagram/words.js";
import { type Job, useJob } from "../../parsing/useJob.js";
import type { ViewState } from "../../settings.js";
import { useStrings } from "../../strings/index.js";
import type { Derivation } from "../narration.js";
import { Contrast } from "./Contrast.js";
import { NetworkReasons } from "./NetworkReasons.js";
import { Reasons } from "./Reasons.js";

/** Why the next action is taken, or why the last one was, with the scores of its rivals. */
export function WhyPanel(props: {
  viewState: ViewState;
  request: SearchRequest;
  derivation: Derivation;
  step: number;
}): ComponentChildren {
  const { viewState, request, derivation } = props;
  const t = useStrings();
  const { explain: asked = "next", guess } = viewState.params;
  const hasNext = !guess && props.step < derivation.steps.length;
  const which: "next" | "last" =
    hasNext && (asked === "next" || props.step === 0) ? "next" : "last";
  /** How many actions come before the one explained. */
  const step = which === "next" ? props.step : props.step - 1;
  const [picked, setPicked] = useState<Explanation>();
  const { value, failure, busy } = useJob(
    step < 0 ? "" : request.conllu,
    useCallback(
      async (job: Job) => {
        const done = derivation.steps
          .slice(0, step)
          .map(({ action }) => action)
          .join(" ");
        const choices = await job.run(() => explain(request, done));
        const [{ sentence }, taken] = [derivation, derivation.steps[step]?.action];
        return { request, done, choices, sentence, taken, number: step + 1, which };
      },
      [request, derivation, step, which],
    ),
  );
  if (step < 0) return <p class="aside">{t.hiddenToGuess}</p>;
  if (failure)
    return (
      <Notice>
        <ErrorText message={failure.message} />
      </Notice>
    );
  if (!value) return <div class="why" aria-busy={busy} />;
  const { done, choices, sentence, taken } = value;
  const shown =
    choices.find((choice) => choice === picked) ??
    choices.find(({ action }) => action === taken) ??
    choices[0];
  if (!shown) return null;
  const rival = choices.find((choice) => choice !== shown);

  return (
    <div class="why" aria-busy={busy}>
      <div class="controls explained">
        <p>
          {t.explaining[value.which](value.number)} <code>{taken}</code>
        </p>
        {hasNext && props.step > 0 && (
          <Switcher
            label={t.explainedAction}
            kind="segments"
            value={which}
            options={
              [
                ["last", t.explainLast],
                ["next", t.explainNext],
              ] as const
            }
            onChange={(explain) =>
              viewState.update({ explain: explain === "last" ? explain : undefined })
            }
          />
        )}
      </div>
      <Contrast explanation={shown} rival={rival} sentence={sentence} />
      <div>
        <h2>{value.which === "next" ? t.nextActions : t.lastActions}</h2>
        <ol class="rivals">
          {choices.map((choice) => {
            const { score, probability } = choice;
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
                  <data value={probability ?? score}>
                    {probability === null ? t.signed(score) : t.percent(probability)}
                  </data>
                </button>
              </li>
            );
          })}
        </ol>
        {taken && taken !== choices[0]?.action && <p class="aside">{t.notTheBest}</p>}
      </div>
      {shown.probability === null ? (
        <Reasons explanation={shown} sentence={sentence} />
      ) : (
        <NetworkReasons
          request={value.request}
          sentence={sentence}
          done={done}
          action={shown.action}
          isForced={choices.length === 1 && shown.probability === 1}
        />
      )}
    </div>
  );
}
