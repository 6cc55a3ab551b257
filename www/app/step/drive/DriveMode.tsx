import type { ComponentChildren } from "preact";
import { useCallback } from "preact/hooks";
import { drive, type Exercise } from "../../../lib/classroom.js";
import { toConllu } from "../../../lib/index.js";
import { SelectField } from "../../../ui/controls/fields.js";
import { LanguageWarning } from "../../../ui/controls/LanguageWarning.js";
import { Credit, Outcome } from "../../../ui/controls/Outcome.js";
import { TreeFigure } from "../../../ui/diagram/TreeFigure.js";
import { chain, type Job, useJob } from "../../../ui/parsing/useJob.js";
import { unitsFor, useSentence } from "../../../ui/parsing/useSentence.js";
import { systems } from "../../../ui/settings.js";
import { arcText } from "../../../ui/stepper/notation.js";
import { TextInput } from "../../shared/TextInput.js";
import type { Route } from "../../state/router.js";
import { useStrings } from "../../strings/index.js";
import { SourceControls } from "../SourceControls.js";
import { Driver } from "./Driver.js";
import "./drive.css";

/** The student chooses the actions. They live in the address, so a link resumes the exercise. */
export function DriveMode({ route }: { route: Route }): ComponentChildren {
  const t = useStrings();
  const { params, update } = route;
  const { reading, sentence } = useSentence(route, unitsFor(params.system ?? params.oracle));
  const info = reading.value?.parser?.info;
  const system = params.system ?? params.oracle ?? info?.system ?? "arc-standard";
  const actions = params.actions ?? "";

  const driving = useJob(
    sentence?.text ?? "",
    useCallback(
      async (job: Job) => {
        if (!sentence) return null;
        const conllu = toConllu([sentence]);
        const exercise = await job.run(() => drive(conllu, system, actions));
        return { exercise, identity: system + conllu };
      },
      [sentence, system, actions],
    ),
  );
  const job = chain(reading, driving);

  return (
    <>
      <TextInput route={route} />
      <SourceControls route={route} read={reading.value}>
        <SelectField
          label={t.system}
          value={system}
          options={systems.map((name) => [name, t.systems[name]])}
          onChange={(system) => update({ system })}
        />
      </SourceControls>
      <Outcome job={job}>
        {({ exercise, identity }) => (
          <>
            <LanguageWarning source={reading.value} />
            {exercise.crossing.length > 0 ? (
              <Crossing exercise={exercise} onSwap={() => update({ system: "swap" })} />
            ) : (
              <Driver key={identity} route={route} exercise={exercise} />
            )}
            <Credit infos={[info]} />
          </>
        )}
      </Outcome>
      {job.failure && actions && (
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
