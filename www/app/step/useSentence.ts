import { useCallback } from "preact/hooks";
import type { Sentence, Units } from "../../lib/index.js";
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
  units: Units = unitsToStepThrough(params),
): Chosen {
  const setup = useSetup(params);
  const [model, search] = [ownModel ?? setup.model, setup.search];
  const input = inputOf(text, params);
  const reading = useJob(
    text,
    useCallback(
      (job: Job) => readText(job, text, input, { model, search }, units),
      [text, input, model, search, units],
    ),
  );
  const sentences = reading.value?.sentences ?? [];
  return { reading, sentence: sentences[sentenceIndex(params.sentence, sentences.length)] };
}

/** The joint system starts from short units. Any other takes a joint model's long ones. */
function unitsToStepThrough({ mode, system, oracle }: Route["params"]): Units {
  const stepped = mode === "drive" ? (system ?? oracle) : oracle;
  return mode !== "learn" && (stepped ?? "joint") === "joint" ? "short" : "long";
}
