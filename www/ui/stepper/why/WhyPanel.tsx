import type { ComponentChildren } from "preact";
import { useCallback, useState } from "preact/hooks";
import { type Explanation, explain, type SearchRequest } from "../../../lib/classroom.js";
import { Notice } from "../../controls/Notice.js";
import { formOf } from "../../diagram/words.js";
import { type Job, useJob } from "../../parsing/useJob.js";
import { useStrings } from "../../strings/index.js";
import type { Derivation } from "../narration.js";
import { NetworkReasons } from "./NetworkReasons.js";
import { Reasons } from "./Reasons.js";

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
        const done = derivation.steps
          .slice(0, step)
          .map(({ action }) => action)
          .join(" ");
        const choices = await job.run(() => explain(request, done));
        const [{ sentence }, taken] = [derivation, derivation.steps[step]?.action];
        return { request, done, choices, sentence, taken };
      },
      [request, derivation, step],
    ),
  );
  if (failure) return <Notice>{failure.message}</Notice>;
  if (!value) return <div class="why" aria-busy={busy} />;
  const { done, choices, sentence, taken } = value;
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
