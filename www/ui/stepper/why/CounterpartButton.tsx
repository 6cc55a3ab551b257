import type { ComponentChildren } from "preact";
import { useCallback, useEffect, useState } from "preact/hooks";
import type { ModelInfo } from "../../../lib/index.js";
import { ErrorText } from "../../controls/ErrorText.js";
import { Notice } from "../../controls/Notice.js";
import { counterpartOf, isNetwork } from "../../models.js";
import { useSetup } from "../../parsing/setup.js";
import { type Job, useJob } from "../../parsing/useJob.js";
import type { ViewState } from "../../settings.js";
import { useStrings } from "../../strings/index.js";
import type { DerivationAtStep } from "../narration.js";
import { sameStepWith } from "./counterpart.js";

interface Props extends DerivationAtStep {
  viewState: ViewState;
  info: ModelInfo;
}

/** From a network to the linear model and back. Nothing changes until the other model is ready. */
export function CounterpartButton({ viewState, info, derivation, step }: Props): ComponentChildren {
  const t = useStrings();
  const { text, params, update } = viewState;
  const [isAsked, setAsked] = useState(false);
  const counterpart = counterpartOf(info, params.model);
  const [model, { search }, { input, sentence }] = [counterpart?.model, useSetup(params), params];
  const { value, failure, busy, progress } = useJob(
    isAsked ? text : "",
    useCallback(
      (job: Job) =>
        sameStepWith(
          job,
          { model, search },
          { text, params: { input, sentence } },
          { derivation, step },
        ),
      [model, search, text, input, sentence, derivation, step],
    ),
  );
  const [refusal, setRefusal] = useState<string>();

  useEffect(() => {
    if (busy || !(value || failure)) return;
    setAsked(false);
    setRefusal(failure?.message);
    if (value) update(value);
  }, [busy, value, failure, update]);

  if (!counterpart) return null;
  return (
    <div class="counterpart">
      <button type="button" onClick={() => setAsked(true)}>
        {isNetwork(info) ? t.showLinear : t.showNetwork}
      </button>
      {busy && progress?.model ? (
        <progress aria-label={t.downloading(progress.model)} value={progress.share} />
      ) : (
        <p class="aside">{t.sharedStep}</p>
      )}
      {refusal && !busy && (
        <Notice>
          <p>
            <strong>{t.loadFailed}</strong> <ErrorText message={refusal} />
          </p>
        </Notice>
      )}
    </div>
  );
}
