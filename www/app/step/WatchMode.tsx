import type { ComponentChildren } from "preact";
import { useCallback } from "preact/hooks";
import { follow, type Inquiry } from "../../lib/classroom.js";
import { toConllu, traceOracle } from "../../lib/index.js";
import { SelectField } from "../shared/fields.js";
import { Notice } from "../shared/Notice.js";
import { Credit, creditOf, Outcome } from "../shared/Outcome.js";
import { TextInput } from "../shared/TextInput.js";
import { systems } from "../state/address.js";
import { hasTrees } from "../state/input.js";
import { chain, type Job, useJob } from "../state/useJob.js";
import type { Route } from "../state/useRoute.js";
import { useStrings } from "../strings/index.js";
import { SourceControls } from "./SourceControls.js";
import { Stepper, type Watched } from "./Stepper.js";
import { useSentence } from "./useSentence.js";

/** A model's search, or an oracle, step by step. */
export function WatchMode({ route }: { route: Route }): ComponentChildren {
  const t = useStrings();
  const { text, params, update } = route;
  const given = hasTrees(text);
  const oracle = params.oracle ?? (given ? "arc-standard" : undefined);
  const { reading, sentence } = useSentence(route);
  const read = reading.value;
  const followed = params.follow;

  const tracing = useJob(
    sentence?.text ?? "",
    useCallback(
      async (job: Job): Promise<Watched | null> => {
        if (!read || !sentence) return null;
        const [{ parser, search }, conllu] = [read, toConllu([sentence])];
        if (!parser || oracle) {
          return { trace: await job.run(() => traceOracle(conllu, { system: oracle })) };
        }
        const options = { ...search, input: "conllu", keep: "tags" } as const;
        const inquiry: Inquiry = { parser, conllu, options };
        const trace = await job.run(() => parser.trace(conllu, options));
        const [step = 0, rank = 0] = followed?.split(".").map(Number) ?? [];
        const { beam = [], dropped = [] } = trace.steps[step - 1] ?? {};
        if (rank < 1 || rank > beam.length + dropped.length) return { trace, inquiry };
        return { trace, inquiry, lineage: await job.run(() => follow(inquiry, step, rank - 1)) };
      },
      [read, sentence, oracle, followed],
    ),
  );
  const job = chain(reading, tracing);
  const oracles = systems.map((system) => [system, t.oracleOf(t.systems[system])] as const);
  const step = params.step ?? 0;
  const info = read?.parser?.info;

  return (
    <>
      <TextInput route={route} />
      <SourceControls route={route} read={read}>
        <SelectField
          label={t.moves}
          value={oracle}
          options={given ? oracles : [[undefined, t.modelSearch], ...oracles]}
          onChange={(oracle) => update({ oracle, step: undefined })}
        />
      </SourceControls>
      <Outcome job={job}>
        {(watched) => {
          const total = (watched.lineage ?? watched.trace).steps.length;
          return (
            <>
              {!job.busy && step > total && <Notice>{t.noSuchStep(step, total)}</Notice>}
              {!job.busy && followed && !watched.lineage && (
                <Notice>{t.badLink(`follow=${followed}`)}</Notice>
              )}
              <Stepper route={route} credit={creditOf(info, t)} {...watched} />
              <Credit infos={[info]} />
            </>
          );
        }}
      </Outcome>
    </>
  );
}
