import type { ComponentChildren } from "preact";
import { useCallback, useMemo, useState } from "preact/hooks";
import type { ScoredTree } from "../../lib/index.js";
import { SelectField } from "../../ui/controls/fields.js";
import { LanguageWarning } from "../../ui/controls/LanguageWarning.js";
import { Credit, Outcome } from "../../ui/controls/Outcome.js";
import { hasTrees, inputOf } from "../../ui/parsing/input.js";
import { type Reading, readText } from "../../ui/parsing/readText.js";
import { useSetup } from "../../ui/parsing/setup.js";
import { type Job, useJob } from "../../ui/parsing/useJob.js";
import { SetupControls } from "../shared/SetupControls.js";
import { TextInput } from "../shared/TextInput.js";
import { MOST_TREES } from "../state/address.js";
import type { Route } from "../state/router.js";
import { useStrings } from "../strings/index.js";
import { ConlluPanel } from "./ConlluPanel.js";
import { SentenceEntry } from "./SentenceEntry.js";
import "./parse.css";
import { corrected } from "../../ui/parsing/corrections.js";
import { DrawingField } from "../shared/DrawingField.js";

/** Drawing costs far more than parsing, so a long text is drawn this many sentences at a time. */
const PAGE = 20;

interface Parsed extends Reading {
  /** For each sentence its best trees, when more than one was asked for. */
  rankings?: { asked: number; trees: ScoredTree[] }[];
}

export function ParseView({ route }: { route: Route }): ComponentChildren {
  const t = useStrings();
  const { text, params } = route;
  const setup = useSetup(params);
  const input = inputOf(text, params);
  const best = params.best ?? 1;
  const [shown, setShown] = useState(PAGE);

  const parse = useCallback(
    async (job: Job): Promise<Parsed | null> => {
      if (best === 1 || hasTrees(text)) {
        const reading = await readText(job, text, input, setup);
        return reading.sentences.length > 0 ? reading : null;
      }
      const parser = await job.parser(setup.model, text);
      const ranked = await job.run(() =>
        parser.rank(text, best, { ...setup.search, input, units: "both" }),
      );
      const sentences = ranked.map(({ trees }) => (trees[0] as ScoredTree).sentence);
      const rankings = ranked.map(({ trees }) => ({ asked: best, trees }));
      return sentences.length > 0 ? { sentences, text, input, parser, rankings } : null;
    },
    [text, input, setup, best],
  );
  const job = useJob(text, parse);
  const parsed = job.value?.sentences;
  const sentences = useMemo(() => corrected(parsed ?? [], params.tree), [parsed, params.tree]);
  const counts = Array.from({ length: MOST_TREES }, (_, index) => index + 1);

  return (
    <>
      <TextInput route={route} />
      {hasTrees(text) ? (
        <div class="controls">
          <DrawingField route={route} />
        </div>
      ) : (
        <SetupControls route={route} info={job.value?.parser?.info}>
          <SelectField
            label={t.best}
            value={best}
            options={counts.map((count) => [count, t.bestCount(count)])}
            onChange={(count) => route.update({ best: count > 1 ? count : undefined })}
          />
          <DrawingField route={route} />
        </SetupControls>
      )}
      <Outcome job={job}>
        {({ sentences: uncorrected, rankings, ...source }) => (
          <>
            <LanguageWarning source={source} />
            <ol class="sentences">
              {sentences.slice(0, shown).map((sentence, index) => (
                <SentenceEntry
                  // biome-ignore lint/suspicious/noArrayIndexKey: a sentence is known by its place
                  key={index}
                  route={route}
                  number={index + 1}
                  sentence={sentence}
                  uncorrected={uncorrected}
                  ranking={sentence === uncorrected[index] ? rankings?.[index] : undefined}
                />
              ))}
            </ol>
            {shown < sentences.length && (
              <button type="button" class="more" onClick={() => setShown(shown + PAGE)}>
                {t.showMore(sentences.length - shown)}
              </button>
            )}
            <ConlluPanel sentences={sentences} shown={shown} />
            <Credit infos={[source.parser?.info]} />
          </>
        )}
      </Outcome>
    </>
  );
}
