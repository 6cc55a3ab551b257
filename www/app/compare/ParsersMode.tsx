import type { ComponentChildren } from "preact";
import { useCallback } from "preact/hooks";
import { type ModelName, type Sentence, toConllu } from "../../lib/index.js";
import { LanguageWarning } from "../../ui/controls/LanguageWarning.js";
import { Credit, Outcome } from "../../ui/controls/Outcome.js";
import { inputOf } from "../../ui/parsing/input.js";
import { readText } from "../../ui/parsing/readText.js";
import { type Search, useSetup } from "../../ui/parsing/setup.js";
import { chain, type Job, useJob } from "../../ui/parsing/useJob.js";
import { sentenceIndex } from "../../ui/settings.js";
import { SentencePicker } from "../shared/SentencePicker.js";
import { SetupControls } from "../shared/SetupControls.js";
import { TextInput } from "../shared/TextInput.js";
import type { Route } from "../state/router.js";
import { settingsOf } from "../state/sides.js";
import { useStrings } from "../strings/index.js";
import { Comparison } from "./Comparison.js";
import { type Measured, measure } from "./measure.js";
import "./compare.css";
import { DrawingField } from "../shared/DrawingField.js";

/** Until the second parser is set up, it is the first one made greedy. */
const GREEDY: Search = { beam: 1 };

export function ParsersMode({ route }: { route: Route }): ComponentChildren {
  const t = useStrings();
  const { text, params } = route;
  const first = useSetup(params);
  const second = useSetup(settingsOf(params, "2"));
  const input = inputOf(text, params);
  const untouched = [second.model, ...Object.values(second.search)].every((v) => v === undefined);
  const { model } = first;

  const reading = useJob(
    text,
    useCallback(
      (job: Job) => readText(job, text, input, { model, search: GREEDY }),
      [text, input, model],
    ),
  );
  const read = reading.value;
  const asked = params.sentence;
  const comparing = useJob(
    read?.sentences[0]?.text ?? "",
    useCallback(
      async (job: Job): Promise<[Measured, Measured] | null> => {
        if (!read) return null;
        const { sentences, parser, input } = read;
        const sentence = sentences[sentenceIndex(asked, sentences.length)] as Sentence;
        // From raw text each parser splits the words itself; given words are kept.
        const raw = input === "text" || input === "lines";
        const [text, format] = raw
          ? [sentence.text, "lines" as const]
          : [toConllu([sentence]), "conllu" as const];
        const model = (parser?.info.name as ModelName | undefined) ?? first.model;
        const search = untouched ? GREEDY : second.search;
        return [
          await measure(job, text, format, { model, search: first.search }),
          await measure(job, text, format, { model: second.model ?? model, search }),
        ];
      },
      [read, asked, first, second, untouched],
    ),
  );
  const job = chain(reading, comparing);

  return (
    <>
      <TextInput route={route} />
      <div class="sides">
        <fieldset>
          <legend>{t.sides[0]}</legend>
          <SetupControls route={route} info={job.value?.[0].info} />
        </fieldset>
        <fieldset>
          <legend>{t.sides[1]}</legend>
          <SetupControls
            route={route}
            side="2"
            info={job.value?.[1].info}
            defaults={untouched ? GREEDY : undefined}
          />
        </fieldset>
      </div>
      <div class="controls">
        <DrawingField route={route} />
        <SentencePicker route={route} count={read?.sentences.length ?? 0} />
      </div>
      <Outcome job={job}>
        {([a, b]) => (
          <>
            {a.parser === b.parser ? (
              <LanguageWarning source={a} />
            ) : (
              [a, b].map((side, at) => (
                <LanguageWarning key={t.sides[at]} source={side} about={t.sides[at]} />
              ))
            )}
            <Comparison a={a} b={b} />
            <Credit infos={[a.info, b.info]} />
          </>
        )}
      </Outcome>
    </>
  );
}
