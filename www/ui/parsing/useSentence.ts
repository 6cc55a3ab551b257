import { useCallback } from "preact/hooks";
import type { Sentence, SystemName, Units } from "../../lib/index.js";
import type { ViewState } from "../settings.js";
import { sentenceIndex } from "../settings.js";
import { inputOf } from "./input.js";
import { type Reading, readText } from "./readText.js";
import { useSetup } from "./setup.js";
import { type Job, type JobState, useJob } from "./useJob.js";

interface Chosen {
  reading: JobState<Reading>;
  /** The one that the settings ask for. */
  sentence: Sentence | undefined;
}

/**
 * A job of its own, so that the other sentences stay within reach when one cannot be shown.
 * `ownModel` overrides the settings, and may be a URL.
 */
export function useSentence(
  { text, params }: Pick<ViewState, "text" | "params">,
  units: Units,
  ownModel?: string,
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
export function unitsFor(system: SystemName | undefined): Units {
  return (system ?? "joint") === "joint" ? "short" : "long";
}
