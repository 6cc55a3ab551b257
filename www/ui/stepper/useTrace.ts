import { useCallback } from "preact/hooks";
import { follow, type SearchRequest } from "../../lib/classroom.js";
import { type SystemName, toConllu, traceOracle } from "../../lib/index.js";
import { hasTrees } from "../parsing/input.js";
import type { Reading } from "../parsing/readText.js";
import { chain, type Job, type JobState, useJob } from "../parsing/useJob.js";
import { unitsFor, useSentence } from "../parsing/useSentence.js";
import type { ViewState } from "../settings.js";
import type { ShownTrace } from "./Stepper.js";

interface Tracing {
  job: JobState<ShownTrace | null>;
  read: Reading | undefined;
  /** None while the model's own search is shown. */
  oracle: SystemName | undefined;
}

/** The trace that the settings ask for. `model` is as for `useSentence`. */
export function useTrace({ text, params }: ViewState, model?: string): Tracing {
  const oracle = params.oracle ?? (hasTrees(text) ? "arc-standard" : undefined);
  const { reading, sentence } = useSentence({ text, params }, unitsFor(params.oracle), model);
  const read = reading.value;
  const followed = params.follow;

  const tracing = useJob(
    sentence?.text ?? "",
    useCallback(
      async (job: Job): Promise<ShownTrace | null> => {
        if (!read || !sentence) return null;
        const [{ parser, search }, conllu] = [read, toConllu([sentence])];
        if (!parser || oracle) {
          return { trace: await job.run(() => traceOracle(conllu, { system: oracle })) };
        }
        const options = { ...search, input: "conllu", keep: "tags" } as const;
        const request: SearchRequest = { parser, conllu, options };
        const trace = await job.run(() => parser.trace(conllu, options));
        const [step = 0, rank = 0] = followed?.split(".").map(Number) ?? [];
        const { beam = [], dropped = [] } = trace.steps[step - 1] ?? {};
        if (rank < 1 || rank > beam.length + dropped.length) return { trace, request };
        return { trace, request, lineage: await job.run(() => follow(request, step, rank - 1)) };
      },
      [read, sentence, oracle, followed],
    ),
  );
  return { job: chain(reading, tracing), read, oracle };
}
