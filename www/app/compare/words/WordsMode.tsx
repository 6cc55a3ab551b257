import type { ComponentChildren } from "preact";
import { useCallback } from "preact/hooks";
import { Outcome } from "../../../ui/controls/Outcome.js";
import { type Job, useJob } from "../../../ui/parsing/useJob.js";
import type { Route } from "../../state/router.js";
import { useStrings } from "../../strings/index.js";
import { lookUp } from "./lookUp.js";
import { Neighbours, WordChoices } from "./Neighbours.js";
import "./words.css";

/** The English ones are those of the paper's tables 3 and 4. */
const EXAMPLES = ["might", "gave", "noon", "foods", "寺", "書い", "美しい", "しかし"];

export function WordsMode({ route }: { route: Route }): ComponentChildren {
  const t = useStrings().vectors;
  const { word = t.firstWord } = route.params;
  const asked = word.trim();
  const job = useJob(
    asked,
    useCallback((job: Job) => lookUp(job, asked), [asked]),
  );
  // A chosen word is a step that Back undoes; a typed letter is not.
  const choose = (word: string): void => route.open("compare", { ...route.params, word });
  return (
    <>
      <div class="word-input">
        <input
          type="text"
          value={word}
          aria-label={t.word}
          placeholder={t.word}
          autocapitalize="none"
          autocomplete="off"
          spellcheck={false}
          onInput={(event) => route.update({ word: event.currentTarget.value })}
        />
        <WordChoices label={t.examples} words={EXAMPLES} choose={choose} />
      </div>
      <Outcome job={job} empty={t.empty}>
        {(findings) => <Neighbours findings={findings} choose={choose} />}
      </Outcome>
    </>
  );
}
