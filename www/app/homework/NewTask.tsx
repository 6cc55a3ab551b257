import type { ComponentChildren } from "preact";
import { useCallback, useState } from "preact/hooks";
import { flawedDerivation } from "../../lib/classroom.js";
import { traceOracle } from "../../lib/index.js";
import { Check } from "../../ui/controls/Check.js";
import { NumberField, SelectField } from "../../ui/controls/fields.js";
import { LanguageWarning } from "../../ui/controls/LanguageWarning.js";
import { Notice } from "../../ui/controls/Notice.js";
import { Credit, Outcome } from "../../ui/controls/Outcome.js";
import { TreeFigure } from "../../ui/diagram/TreeFigure.js";
import { chain, type Job, useJob } from "../../ui/parsing/useJob.js";
import { useSentence } from "../../ui/parsing/useSentence.js";
import { plainSystems } from "../../ui/settings.js";
import { TextInput } from "../shared/TextInput.js";
import { useCorrecting } from "../shared/useCorrecting.js";
import type { Route } from "../state/router.js";
import { exerciseText } from "../step/exerciseParams.js";
import { SourceControls } from "../step/SourceControls.js";
import { useStrings } from "../strings/index.js";
import { kinds, type Task } from "./files.js";

interface Props {
  route: Route;
  /** Says whether the set had room for it. */
  onAdd: (task: Task) => boolean;
}

/** Makes an exercise of the sentence in the text box. */
export function NewTask({ route, onAdd }: Props): ComponentChildren {
  const t = useStrings();
  const { params, update } = route;
  const { reading, sentence, index } = useSentence(route, "long");
  const { buttons, editor } = useCorrecting(route, reading.value?.sentences ?? [], index);
  const [kind, setKind] = useState<Task["kind"]>("build");
  const [step, setStep] = useState<number>();
  const [isFull, setFull] = useState(false);
  const system = plainSystems.find((name) => name === params.system) ?? "arc-standard";
  const [isWhole, hasLabels] = [kind === "build" || kind === "sequence", kind !== "mistake"];

  const making = useJob(
    sentence?.text ?? "",
    useCallback(
      async (job: Job) => {
        if (!sentence) return null;
        const tree = exerciseText(sentence, system);
        const { steps } = await job.run(() => traceOracle(tree, { system }));
        const at = Math.min(step ?? Math.ceil(steps.length / 2), steps.length);
        if (kind === "mistake")
          return { tree, actions: await job.run(() => flawedDerivation(tree, system, at)) };
        const done = kind === "next" ? steps.slice(0, at - 1) : [];
        return { tree, actions: done.map(({ action }) => action).join(" ") };
      },
      [sentence, system, kind, step],
    ),
  );
  const job = chain(reading, making);
  const made = job.busy ? undefined : job.value;
  const add = (): void => {
    const [labelled, blind] = [hasLabels && !!params.labels, isWhole && !!params.blind];
    if (made) setFull(!onAdd({ kind, system, labelled, blind, ...made }));
  };

  return (
    <>
      <TextInput route={route} />
      <SourceControls route={route} read={reading.value}>
        {buttons}
      </SourceControls>
      {editor ?? (sentence && <TreeFigure sentence={sentence} />)}
      <Outcome job={job}>{() => <LanguageWarning source={reading.value} />}</Outcome>
      <div class="controls">
        <SelectField
          label={t.homework.kind}
          value={kind}
          options={kinds.map((name) => [name, t.homework.kinds[name]])}
          onChange={setKind}
        />
        <SelectField
          label={t.system}
          value={system}
          options={plainSystems.map((name) => [name, t.systems[name]])}
          onChange={(system) => update({ system })}
        />
        {!isWhole && (
          <NumberField
            label={t.homework.atStep}
            value={step}
            placeholder={t.homework.midway}
            least={1}
            most={999}
            onChange={setStep}
          />
        )}
        {isWhole && (
          <Check
            label={t.hideTarget}
            checked={params.blind}
            onChange={(blind) => update({ blind })}
          />
        )}
        {hasLabels && (
          <Check
            label={t.homework.labelsCount}
            checked={params.labels}
            onChange={(labels) => update({ labels })}
          />
        )}
        <button type="button" class="primary" aria-disabled={!made} onClick={add}>
          {t.homework.add}
        </button>
      </div>
      {isFull && <Notice>{t.homework.full}</Notice>}
      {reading.value?.parser && <Credit infos={[reading.value.parser.info]} />}
    </>
  );
}
