import type { ComponentChildren } from "preact";
import { useCallback } from "preact/hooks";
import { traceTraining } from "../../../lib/classroom.js";
import { toConllu } from "../../../lib/index.js";
import { NumberField, SelectField } from "../../../ui/controls/fields.js";
import { LanguageWarning } from "../../../ui/controls/LanguageWarning.js";
import { Credit, Outcome } from "../../../ui/controls/Outcome.js";
import { hasTrees } from "../../../ui/parsing/input.js";
import { chain, type Job, useJob } from "../../../ui/parsing/useJob.js";
import { useSentence } from "../../../ui/parsing/useSentence.js";
import { plainSystems } from "../../../ui/settings.js";
import { TextInput } from "../../shared/TextInput.js";
import { corpora, MOST_WIDTH, updateRules } from "../../state/address.js";
import type { Route } from "../../state/router.js";
import { useStrings } from "../../strings/index.js";
import { Rounds } from "./Rounds.js";
import { RoundView } from "./RoundView.js";
import { treebanks } from "./treebanks.js";
import "./learn.css";

/** Narrow enough for gold to fall out of it. */
const USUAL_WIDTH = 2;

/** The trainer at work on a few trees, from zero weights. */
export function LearnMode({ route }: { route: Route }): ComponentChildren {
  const t = useStrings();
  const { params, update } = route;
  const corpus = params.corpus ?? (hasTrees(route.text) ? "text" : t.firstCorpus);
  const text = corpus === "text" ? route.text : treebanks[corpus];
  const { reading } = useSentence({ text, params }, "long");
  const sentences = reading.value?.sentences;
  const system = plainSystems.find((name) => name === params.system) ?? "arc-standard";
  const { width = USUAL_WIDTH, rule = "early", round = 1 } = params;

  const training = useJob(
    sentences?.[0]?.text ?? "",
    useCallback(
      async (job: Job) => {
        if (!sentences) return null;
        const settings = { system, beam: width, early: rule === "early", round: round - 1 };
        return { rule, ...(await job.run(() => traceTraining(toConllu(sentences), settings))) };
      },
      [sentences, system, width, rule, round],
    ),
  );

  return (
    <>
      {corpus === "text" && <TextInput route={route} />}
      <div class="controls">
        <SelectField
          label={t.corpus}
          value={corpus}
          options={corpora.map((name) => [name, t.corpora[name]])}
          onChange={(corpus) => update({ corpus, round: undefined })}
        />
        <SelectField
          label={t.system}
          value={system}
          options={plainSystems.map((name) => [name, t.systems[name]])}
          onChange={(system) => update({ system })}
        />
        <NumberField
          label={t.beam}
          value={params.width}
          placeholder={String(USUAL_WIDTH)}
          least={1}
          most={MOST_WIDTH}
          onChange={(width) => update({ width })}
        />
        <SelectField
          label={t.rule}
          value={rule}
          options={updateRules.map((name) => [name, t.rules[name]])}
          onChange={(rule) => update({ rule })}
        />
      </div>
      <Outcome job={chain(reading, training)}>
        {(trace) => (
          <>
            <LanguageWarning source={reading.value} />
            <div class="training-trace">
              <Rounds trace={trace} onRound={(number) => update({ round: number + 1 })} />
              <RoundView trace={trace} rule={trace.rule} />
              {trace.sentences.length < (sentences?.length ?? 0) && (
                <p class="aside">{t.firstSentences(trace.sentences.length)}</p>
              )}
              {reading.value?.parser && <Credit infos={[reading.value.parser.info]} />}
            </div>
          </>
        )}
      </Outcome>
    </>
  );
}
