import type { ComponentChildren } from "preact";
import { useCallback, useState } from "preact/hooks";
import type { Finding } from "../../../lib/meaning.js";
import { SelectField } from "../../../ui/controls/fields.js";
import { LanguageWarning } from "../../../ui/controls/LanguageWarning.js";
import { Credit, Outcome } from "../../../ui/controls/Outcome.js";
import { TextBox } from "../../../ui/controls/TextBox.js";
import { TreeFigure } from "../../../ui/diagram/TreeFigure.js";
import { type Job, useJob } from "../../../ui/parsing/useJob.js";
import type { Route } from "../../state/router.js";
import { useStrings } from "../../strings/index.js";
import { Alignment } from "./Alignment.js";
import { type Compared, compare } from "./compare.js";
import { type PairName, pairs } from "./examples.js";
import { Findings } from "./Findings.js";
import { Parts, Score } from "./Score.js";
import "./meaning.css";

const SIDES = [0, 1] as const;

export function MeaningMode({ route }: { route: Route }): ComponentChildren {
  const t = useStrings().meaning;
  const { params, update } = route;
  const untouched = params.text === undefined && params.text2 === undefined;
  const texts = untouched ? pairs.detail : ([params.text ?? "", params.text2 ?? ""] as const);
  const [text, text2] = texts;
  const blank = texts.findIndex((each) => !/\S/.test(each));
  const job = useJob(
    blank < 0 ? text + text2 : "",
    useCallback((job: Job) => compare(job, [text, text2], t.lexicons), [text, text2, t]),
  );

  const names = Object.keys(pairs) as PairName[];
  const example = names.find((name) => pairs[name][0] === text && pairs[name][1] === text2);
  const options = names.map((name) => [name, t.pairs[name]] as const);
  return (
    <>
      <div class="text-input pair-input">
        {SIDES.map((side) => (
          <div key={side} class="side">
            <b aria-hidden="true">{t.letters[side]}</b>
            <TextBox
              label={t.sentences[side]}
              text={texts[side]}
              update={(typed) => update({ text, text2, [side ? "text2" : "text"]: typed.text })}
            />
          </div>
        ))}
        <SelectField<PairName | undefined>
          label={t.examples}
          value={example}
          options={example ? options : [[undefined, t.ownPair], ...options]}
          onChange={(name) => name && update({ text: pairs[name][0], text2: pairs[name][1] })}
        />
      </div>
      <Outcome job={job} empty={t.empty[blank]} refused={t.refused}>
        {(compared) => <Result {...compared} />}
      </Outcome>
    </>
  );
}

function Result({ comparison, readings }: Compared): ComponentChildren {
  const t = useStrings().meaning;
  const [pointed, setPointed] = useState<Finding>();
  const shown = comparison.findings.find((finding) => finding === pointed);
  return (
    <div class="meaning">
      {SIDES.map((side) => (
        <LanguageWarning key={side} source={readings[side]} about={t.sentences[side]} />
      ))}
      <Score comparison={comparison} />
      <Alignment comparison={comparison} shown={shown} />
      <Findings comparison={comparison} onPoint={setPointed} />
      <Parts parts={comparison.parts} />
      <details>
        <summary>{t.trees}</summary>
        <p class="aside">{t.treesNote}</p>
        {SIDES.map((side) => (
          <div key={side}>
            {readings[side].sentences.map((sentence) => (
              <TreeFigure key={sentence.words[0]?.start ?? sentence.text} sentence={sentence} />
            ))}
          </div>
        ))}
      </details>
      <Credit infos={readings.map(({ parser }) => parser?.info)} />
      <p class="aside">{t.credit(comparison.credits.join("; "))}</p>
    </div>
  );
}
