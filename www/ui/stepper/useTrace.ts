import { useCallback } from "preact/hooks";
import { follow, type SearchRequest, traceOf } from "../../lib/classroom.js";
import { type Sentence, type SystemName, toConllu, traceOracle } from "../../lib/index.js";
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

/** The search that gave a sentence of the reading its tree, if a model did. */
export function searchFor(
  { parser, search }: Reading,
  sentence: Sentence,
): SearchRequest | undefined {
  const options = { ...search, input: "conllu", keep: "tags" } as const;
  return parser && { parser, conllu: toConllu([sentence]), options };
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
        const request = searchFor(read, sentence);
        if (!request || oracle) {
          const conllu = toConllu([sentence]);
          return { trace: await job.run(() => traceOracle(conllu, { system: oracle })) };
        }
        const trace = await job.run(() => traceOf(request));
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
