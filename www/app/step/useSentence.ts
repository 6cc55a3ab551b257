import { useCallback } from "preact/hooks";
import type { Sentence } from "../../lib/index.js";
import { sentenceIndex } from "../shared/SentencePicker.js";
import { inputOf } from "../state/input.js";
import { type Reading, readText } from "../state/readText.js";
import { useSetup } from "../state/setup.js";
import { type Job, type JobState, useJob } from "../state/useJob.js";
import type { Route } from "../state/useRoute.js";

interface Chosen {
  reading: JobState<Reading>;
  /** The one that the address asks for. */
  sentence: Sentence | undefined;
}

/**
 * A job of its own, so that the other sentences stay within reach when one cannot be shown.
 * `ownModel` overrides the address, and may be a URL.
 */
export function useSentence(
  { text, params }: Pick<Route, "text" | "params">,
  ownModel?: string,
): Chosen {
  const setup = useSetup(params);
  const [model, search] = [ownModel ?? setup.model, setup.search];
  const input = inputOf(text, params);
  const reading = useJob(
    text,
    useCallback(
      (job: Job) => readText(job, text, input, { model, search }),
      [text, input, model, search],
    ),
  );
  const sentences = reading.value?.sentences ?? [];
  return { reading, sentence: sentences[sentenceIndex(params.sentence, sentences.length)] };
}
