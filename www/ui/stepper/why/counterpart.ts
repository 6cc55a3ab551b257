// Where the step on show is to be found under another model.

import { traceOf } from "../../../lib/classroom.js";
import { inputOf } from "../../parsing/input.js";
import { readText } from "../../parsing/readText.js";
import type { Setup } from "../../parsing/setup.js";
import type { Job } from "../../parsing/useJob.js";
import { type Settings, sentenceIndex, type ViewState } from "../../settings.js";
import type { Derivation, DerivationAtStep } from "../narration.js";
import { queueText, stackText } from "../notation.js";
import { searchFor } from "../useTrace.js";

/** The queue's first few words place it, even if the models split a later word differently. */
const WORDS_COMPARED = 3;

function stateText({ sentence, start, steps }: Derivation, step: number): string | undefined {
  const state = step === 0 ? start : steps[step - 1]?.state;
  return state && stackText(sentence, state, Infinity) + queueText(sentence, state, WORDS_COMPARED);
}

/** The latest step, up to the one on show, at which the other has the same stack and queue. */
function sharedStep({ derivation, step }: DerivationAtStep, other: Derivation): number {
  let shared = step;
  while (shared > 0 && stateText(derivation, shared) !== stateText(other, shared)) shared--;
  return shared;
}

/** The settings that show the same sentence under another model, as near to this step as can be. */
export async function sameStepWith(
  job: Job,
  setup: Setup,
  { text, params }: Pick<ViewState, "text" | "params">,
  shown: DerivationAtStep,
): Promise<Settings> {
  const reading = await readText(job, text, inputOf(text, params), setup);
  const { sentences } = reading;
  // The models may end an earlier sentence in different places.
  const asked = sentences[sentenceIndex(params.sentence, sentences.length)];
  const sentence =
    [asked, ...sentences].find((each) => each?.text === shown.derivation.sentence.text) ?? asked;
  const request = sentence && searchFor(reading, sentence);
  const number = sentence ? sentences.indexOf(sentence) + 1 : 1;
  return {
    model: setup.model,
    sentence: number > 1 ? number : undefined,
    step: request ? sharedStep(shown, await job.run(() => traceOf(request))) : 0,
  };
}
