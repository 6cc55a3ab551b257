import type { ComponentChildren } from "preact";
import { useCallback } from "preact/hooks";
import {
  type ModelInfo,
  type Sentence,
  type Trace,
  toConllu,
  traceOracle,
} from "../../lib/index.js";
import { SelectField } from "../shared/fields.js";
import { Notice } from "../shared/Notice.js";
import { Credit, Outcome } from "../shared/Outcome.js";
import { SentencePicker, sentenceIndex } from "../shared/SentencePicker.js";
import { SetupControls } from "../shared/SetupControls.js";
import { TextInput } from "../shared/TextInput.js";
import { systems } from "../state/address.js";
import { hasTrees, inputOf } from "../state/input.js";
import { readText } from "../state/readText.js";
import { useSetup } from "../state/setup.js";
import { chain, type Job, useJob } from "../state/useJob.js";
import type { Route } from "../state/useRoute.js";
import { useStrings } from "../strings/index.js";
import { Stepper } from "./Stepper.js";
import "./step.css";

interface Traced {
  trace: Trace;
  info: ModelInfo | undefined;
}

export function StepView({ route }: { route: Route }): ComponentChildren {
  const t = useStrings();
  const { text, params, update } = route;
  const setup = useSetup(params);
  const input = inputOf(text, params);
  const given = hasTrees(text);
  const oracle = params.oracle ?? (given ? "arc-standard" : undefined);

  // Two jobs, so that the other sentences stay within reach when one cannot be traced.
  const reading = useJob(
    text,
    useCallback((job: Job) => readText(job, text, input, setup), [text, input, setup]),
  );
  const read = reading.value;
  const asked = params.sentence;
  const tracing = useJob(
    read?.sentences[0]?.text ?? "",
    useCallback(
      async (job: Job): Promise<Traced | null> => {
        if (!read) return null;
        const { sentences, parser, search } = read;
        const conllu = toConllu([sentences[sentenceIndex(asked, sentences.length)] as Sentence]);
        const trace = await job.run(() =>
          parser && !oracle
            ? parser.trace(conllu, { ...search, input: "conllu", keep: "tags" })
            : traceOracle(conllu, { system: oracle }),
        );
        return { trace, info: parser?.info };
      },
      [read, asked, oracle],
    ),
  );
  const job = chain(reading, tracing);

  const oracles = systems.map((system) => [system, t.oracleOf(t.systems[system])] as const);
  const fields = (
    <>
      <SelectField
        label={t.moves}
        value={oracle}
        options={given ? oracles : [[undefined, t.modelSearch], ...oracles]}
        onChange={(oracle) => update({ oracle, step: undefined })}
      />
      <SentencePicker route={route} count={read?.sentences.length ?? 0} />
    </>
  );
  const step = params.step ?? 0;
  const goTo = useCallback((step: number) => update({ step }), [update]);

  return (
    <>
      <TextInput route={route} />
      {given ? (
        <div class="controls">{fields}</div>
      ) : (
        <SetupControls route={route} info={read?.parser?.info}>
          {fields}
        </SetupControls>
      )}
      <Outcome job={job}>
        {({ trace, info }) => (
          <>
            {!job.busy && step > trace.steps.length && (
              <Notice>{t.noSuchStep(step, trace.steps.length)}</Notice>
            )}
            <Stepper trace={trace} step={Math.min(step, trace.steps.length)} onStep={goTo} />
            <Credit infos={[info]} />
          </>
        )}
      </Outcome>
    </>
  );
}
