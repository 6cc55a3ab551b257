import type { ComponentChildren } from "preact";
import { useCallback } from "preact/hooks";
import { coreWorker } from "../../../lib/coreWorker.js";
import { type Sentence, toSchema } from "../../../lib/index.js";
import { LanguageWarning } from "../../../ui/controls/LanguageWarning.js";
import { Notice } from "../../../ui/controls/Notice.js";
import { Credit, Outcome } from "../../../ui/controls/Outcome.js";
import { Switcher } from "../../../ui/controls/Switcher.js";
import { inputOf, languageOf } from "../../../ui/parsing/input.js";
import { type Reading, readText } from "../../../ui/parsing/readText.js";
import { chain, type Job, loading, useJob } from "../../../ui/parsing/useJob.js";
import { sentenceIndex } from "../../../ui/settings.js";
import { SentencePicker } from "../../shared/SentencePicker.js";
import { TextInput } from "../../shared/TextInput.js";
import type { Route } from "../../state/router.js";
import { examples } from "../../strings/examples.js";
import { useStrings } from "../../strings/index.js";
import { type Converted, SchemaTrees, schemaNames } from "./SchemaTrees.js";
import "./schemas.css";

const OTHER_LANGUAGE = "other language";

interface Shown {
  source: Sentence;
  trees: Converted[];
  read: Reading;
  credit: string;
}

/** One Japanese sentence in the six head schemas. */
export function SchemasMode({ route }: { route: Route }): ComponentChildren {
  const t = useStrings();
  const { params } = route;
  const text = params.text ?? examples.gap;
  const input = inputOf(text, params);
  const { units = "long", sentence: asked } = params;
  const model = params.model?.startsWith("ja") ? params.model : undefined;
  // The first change writes the text into the address, and it must be the one that is shown.
  const update: Route["update"] = (changes) => route.update({ text, ...changes });

  const reading = useJob(
    text,
    useCallback(
      async (job: Job) =>
        (await job.run(() => languageOf(text))) === "ja"
          ? readText(job, text, input, { model, search: {} })
          : OTHER_LANGUAGE,
      [text, input, model],
    ),
  );
  const read = reading.value;
  const converting = useJob(
    text,
    useCallback(
      async (job: Job): Promise<Shown | typeof OTHER_LANGUAGE | null> => {
        if (!read || read === OTHER_LANGUAGE) return read ?? null;
        const source = read.sentences[sentenceIndex(asked, read.sentences.length)];
        if (!source) return null;
        const credit = await loading(coreWorker.call("schemaCredit"));
        const convert = schemaNames.map((schema) => async (): Promise<Converted> => {
          const [tree] = await toSchema([source], schema, { units });
          return { schema, tree: tree as Sentence };
        });
        const trees = await Promise.all(convert.map(job.run));
        return { source, trees, read, credit };
      },
      [read, asked, units],
    ),
  );

  return (
    <>
      <TextInput route={{ ...route, text }} />
      <div class="controls">
        <Switcher
          label={t.schemas.units}
          kind="segments"
          value={units}
          options={[
            ["long", t.schemas.long],
            ["short", t.schemas.short],
          ]}
          onChange={(next) => update({ units: next === "short" ? "short" : undefined })}
        />
      </div>
      <SentencePicker route={route} count={typeof read === "object" ? read.sentences.length : 0} />
      <Outcome job={chain(reading, converting)}>
        {(shown) =>
          shown === OTHER_LANGUAGE ? (
            <Notice>
              <p>{t.schemas.onlyJapanese}</p>
              <button type="button" onClick={() => update({ text: examples.gap })}>
                {t.schemas.showExample}
              </button>
            </Notice>
          ) : (
            <>
              <LanguageWarning source={shown.read} />
              <SchemaTrees source={shown.source} trees={shown.trees} />
              <Credit infos={[shown.read.parser?.info]} />
              <p class="aside credit">{t.credit(shown.credit)}</p>
            </>
          )
        }
      </Outcome>
    </>
  );
}
