import { useCallback, useMemo } from "preact/hooks";
import type { Sentence, SystemName, Units } from "../../lib/index.js";
import type { ViewState } from "../settings.js";
import { sentenceIndex } from "../settings.js";
import { corrected } from "./corrections.js";
import { inputOf } from "./input.js";
import { type Reading, readText } from "./readText.js";
import { useSetup } from "./setup.js";
import { type Job, type JobState, useJob } from "./useJob.js";

interface Chosen {
  reading: JobState<Reading>;
  /** The one that the settings ask for. */
  sentence: Sentence | undefined;
  index: number;
  isCorrected: boolean;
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
  const read = reading.value?.sentences;
  const sentences = useMemo(() => corrected(read ?? [], params.tree), [read, params.tree]);
  const index = sentenceIndex(params.sentence, sentences.length);
  const sentence = sentences[index];
  return { reading, sentence, index, isCorrected: sentence !== read?.[index] };
}

/** The joint system starts from short units. Any other takes a joint model's long ones. */
export function unitsFor(system: SystemName | undefined): Units {
  return (system ?? "joint") === "joint" ? "short" : "long";
}
