import type { ComponentChildren } from "preact";
import type { Exercise } from "../../lib/classroom.js";
import { Check } from "../../ui/controls/Check.js";
import { SelectField } from "../../ui/controls/fields.js";
import { Credit } from "../../ui/controls/Outcome.js";
import { Drive, useDrive } from "../../ui/drive/Drive.js";
import { hasTrees } from "../../ui/parsing/input.js";
import { systems } from "../../ui/settings.js";
import { CopyLink } from "../shared/CopyLink.js";
import { TextInput } from "../shared/TextInput.js";
import type { Route } from "../state/router.js";
import { useStrings } from "../strings/index.js";
import { exerciseParams } from "./exerciseParams.js";
import { fitsScreen } from "./fitsScreen.js";
import { SourceControls } from "./SourceControls.js";

/** The student's actions live in the address, so a link resumes the exercise. */
export function DriveMode({ route }: { route: Route }): ComponentChildren {
  const t = useStrings();
  const { text, params, update } = route;
  const { blind, labels } = params;
  const driving = useDrive(route);
  const { read, sentence, system, job } = driving;
  const options = ({ sentence, system }: Exercise): ComponentChildren => (
    <div class="controls">
      <Check label={t.hideTarget} checked={blind} onChange={(blind) => update({ blind })} />
      <Check label={t.chooseLabels} checked={labels} onChange={(labels) => update({ labels })} />
      <CopyLink view="step" params={{ ...exerciseParams(sentence, system), blind, labels }}>
        {t.copyExercise}
      </CopyLink>
    </div>
  );
  // The box would show the hidden tree, but is needed to mend one that cannot be driven.
  const hidesBox = blind && hasTrees(text) && !job.failure && !job.value?.crossing.length;

  return (
    <>
      {hidesBox ? (
        <p class="text-input sentence-text" dir="auto">
          {sentence?.text}
        </p>
      ) : (
        <TextInput route={route} />
      )}
      <SourceControls route={route} read={read}>
        <SelectField
          label={t.system}
          value={system}
          options={systems.map((name) => [name, t.systems[name]])}
          onChange={(system) => update({ system })}
        />
      </SourceControls>
      <Drive viewState={route} driving={driving} fitsScreen={fitsScreen(params)} extras={options} />
      {job.value && <Credit infos={[read?.parser?.info]} />}
    </>
  );
}
