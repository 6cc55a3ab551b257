import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import type { ModelInfo, Trace } from "../../../lib/index.js";
import { SelectField } from "../../controls/fields.js";
import { isNetwork } from "../../models.js";
import { policiesFor, searchUsed, useSetup } from "../../parsing/setup.js";
import type { ViewState } from "../../settings.js";
import { useStrings } from "../../strings/index.js";
import { BeamTable } from "./BeamTable.js";
import { Lattice, LatticeKey } from "./Lattice.js";

const WIDEST_ON_SLIDER = 32;

interface Props {
  viewState: ViewState;
  trace: Trace;
  info: ModelInfo;
  followed: number[] | undefined;
  step: number;
}

export function BeamPanel({ viewState, trace, info, followed, step }: Props): ComponentChildren {
  const t = useStrings();
  const { update, params } = viewState;
  const { beam, policy, gap } = searchUsed(info, useSetup(params).search);
  const { steps, sentence } = trace;
  const last = steps[step - 1];
  const trailing = useMemo(() => steps.filter(({ beam }) => !beam[0]?.chosen).length, [steps]);
  const pick = (step: number, place: number): void => {
    const wins = steps[step - 1]?.beam[place]?.chosen;
    update({ step, follow: wins ? undefined : `${step}.${place + 1}` });
  };
  return (
    <div class="beam">
      <div class="controls">
        <label class="field own-keys">
          <span>{t.width}</span>
          <input
            type="range"
            min={1}
            max={Math.max(WIDEST_ON_SLIDER, beam)}
            value={beam}
            onInput={({ currentTarget }) =>
              update({ beam: currentTarget.valueAsNumber, policy, gap: params.gap })
            }
          />
          <b aria-hidden="true">{beam}</b>
        </label>
        <SelectField
          label={t.keep}
          value={policy}
          options={policiesFor(info, policy).map((name) => [name, t.policies[name]])}
          onChange={(next) => update({ policy: next, gap: next === policy ? gap : undefined })}
        />
        <span class="aside">{t.trailing(trailing, steps.length)}</span>
      </div>
      <Lattice steps={steps} step={step} followed={followed} onPick={pick} />
      <LatticeKey followed={followed && t.legend.followed} />
      {last ? (
        <BeamTable
          sentence={sentence}
          last={last}
          followed={followed?.[step - 1]}
          onPick={(place) => pick(step, place)}
        />
      ) : (
        <p class="aside">{t.beamAtStart}</p>
      )}
      {isNetwork(info) && <p class="aside">{t.networkScores}</p>}
    </div>
  );
}
