import { useCallback } from "preact/hooks";
import { follow, type Inquiry } from "../../lib/classroom.js";
import { type SystemName, toConllu, traceOracle } from "../../lib/index.js";
import { hasTrees } from "../state/input.js";
import type { Reading } from "../state/readText.js";
import { chain, type Job, type JobState, useJob } from "../state/useJob.js";
import type { Scene } from "../state/useRoute.js";
import type { Watched } from "./Stepper.js";
import { useSentence } from "./useSentence.js";

interface Watching {
  job: JobState<Watched | null>;
  read: Reading | undefined;
  /** None while the model's own search is shown. */
  oracle: SystemName | undefined;
}

/** The trace that the scene asks for. `model` is as for `useSentence`. */
export function useWatched({ text, params }: Scene, model?: string): Watching {
  const oracle = params.oracle ?? (hasTrees(text) ? "arc-standard" : undefined);
  const { reading, sentence } = useSentence({ text, params }, model);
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
  return { job: chain(reading, tracing), read, oracle };
}
