import type { ComponentChildren } from "preact";
import { useCallback } from "preact/hooks";
import { drive, type Exercise } from "../../lib/classroom.js";
import { type Sentence, type SystemName, toConllu } from "../../lib/index.js";
import { LanguageWarning } from "../controls/LanguageWarning.js";
import { Outcome } from "../controls/Outcome.js";
import { TreeFigure } from "../diagram/TreeFigure.js";
import type { Reading } from "../parsing/readText.js";
import { chain, type Job, type JobState, useJob } from "../parsing/useJob.js";
import { unitsFor, useSentence } from "../parsing/useSentence.js";
import type { ViewState } from "../settings.js";
import { arcText } from "../stepper/notation.js";
import { useStrings } from "../strings/index.js";
import { Driver } from "./Driver.js";

interface Driving {
  job: JobState<Exercise | null>;
  read: Reading | undefined;
  sentence: Sentence | undefined;
  system: SystemName;
}

/** The exercise that the settings ask for, after their actions. `model` is as for `useSentence`. */
export function useDrive({ text, params }: ViewState, model?: string): Driving {
  const asked = params.system ?? params.oracle;
  const { reading, sentence } = useSentence({ text, params }, unitsFor(asked), model);
  const system = asked ?? reading.value?.parser?.info.system ?? "arc-standard";
  const actions = params.actions ?? "";
  const driving = useJob(
    sentence?.text ?? "",
    useCallback(
      async (job: Job) =>
        sentence ? job.run(() => drive(toConllu([sentence]), system, actions)) : null,
      [sentence, system, actions],
    ),
  );
  return { job: chain(reading, driving), read: reading.value, sentence, system };
}

interface Props {
  viewState: ViewState;
  driving: Driving;
  fitsScreen?: boolean;
  /** Shown under the controls. */
  extras?: (exercise: Exercise) => ComponentChildren;
}

/** The student chooses the actions, which the settings hold. */
export function Drive({ viewState, driving, fitsScreen, extras }: Props): ComponentChildren {
  const t = useStrings();
  const { params, update } = viewState;
  const { job, read } = driving;
  return (
    <>
      <Outcome job={job}>
        {(exercise) => (
          <>
            <LanguageWarning source={read} />
            {exercise.crossing.length > 0 ? (
              <Crossing exercise={exercise} onSwap={() => update({ system: "swap" })} />
            ) : (
              <Driver
                key={exercise.system + toConllu([exercise.sentence])}
                exercise={exercise}
                blind={params.blind}
                naming={params.labels}
                fitsScreen={fitsScreen}
                onActions={(actions) => update({ actions })}
              >
                {extras?.(exercise)}
              </Driver>
            )}
          </>
        )}
      </Outcome>
      {job.failure && params.actions && (
        <p>
          <button type="button" onClick={() => update({ actions: undefined })}>
            {t.restart}
          </button>
        </p>
      )}
    </>
  );
}

function Crossing(props: { exercise: Exercise; onSwap: () => void }): ComponentChildren {
  const { sentence, crossing, system } = props.exercise;
  const t = useStrings();
  const [one = "", other = ""] = crossing.map((arc) => arcText(sentence, arc));
  return (
    <div class="driver">
      <TreeFigure sentence={sentence} marked={new Set(crossing.map((arc) => arc.dependent))} />
      <div class="verdict bad">
        <p role="status">{t.crossing(one, other, t.systems[system])}</p>
        <button type="button" class="primary" onClick={props.onSwap}>
          {t.useSwap}
        </button>
      </div>
    </div>
  );
}
