import { useCallback } from "preact/hooks";
import { follow, type SearchRequest, traceOf } from "../../lib/classroom.js";
import {
  type Sentence,
  type SystemName,
  type Trace,
  toConllu,
  traceOracle,
} from "../../lib/index.js";
import { hasCrossingArcs } from "../diagram/reattach.js";
import { hasTrees } from "../parsing/input.js";
import type { Reading } from "../parsing/readText.js";
import { chain, type Job, type JobState, useJob } from "../parsing/useJob.js";
import { unitsFor, useSentence } from "../parsing/useSentence.js";
import type { ViewState } from "../settings.js";
import type { Side } from "./SideBySide.js";
import type { ShownTrace } from "./Stepper.js";

interface Tracing {
  job: JobState<ShownTrace | null>;
  read: Reading | undefined;
  /** None while the model's own search is shown. */
  oracle: SystemName | undefined;
  /** Which of the sentences it is. */
  index: number;
  /** Whether its tree is the reader's, which no search leads to. */
  isGiven: boolean;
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
  const { reading, sentence, index, isCorrected } = useSentence(
    { text, params },
    unitsFor(params.oracle),
    model,
  );
  const read = reading.value;
  const { follow: followed, beside } = params;
  const needsSwap = isCorrected && hasCrossingArcs(sentence?.words ?? []);
  const isGiven = isCorrected || hasTrees(text);
  const oracle = params.oracle ?? (isGiven ? (needsSwap ? "swap" : "arc-standard") : undefined);

  const tracing = useJob(
    sentence?.text ?? "",
    useCallback(
      async (job: Job): Promise<ShownTrace | null> => {
        if (!read || !sentence) return null;
        const request = searchFor(read, sentence);
        const byOracle = (system?: SystemName): Promise<Trace> =>
          job.run(() => traceOracle(toConllu([sentence]), { system }));
        const second = async (): Promise<Side | undefined> => {
          if (typeof beside === "string") return { trace: await byOracle(beside) };
          if (!beside || !request) return undefined;
          const options = {
            ...request.options,
            beam: beside,
            policy: "count",
            gap: undefined,
          } as const;
          return { trace: await job.run(() => traceOf({ ...request, options })), beam: beside };
        };
        if (!request || oracle) return { trace: await byOracle(oracle), second: await second() };
        const trace = await job.run(() => traceOf(request));
        const shown = { trace, request, second: await second() };
        const [step = 0, rank = 0] = followed?.split(".").map(Number) ?? [];
        const { beam = [], dropped = [] } = trace.steps[step - 1] ?? {};
        if (rank < 1 || rank > beam.length + dropped.length) return shown;
        return { ...shown, lineage: await job.run(() => follow(request, step, rank - 1)) };
      },
      [read, sentence, oracle, followed, beside],
    ),
  );
  return { job: chain(reading, tracing), read, oracle, index, isGiven };
}
