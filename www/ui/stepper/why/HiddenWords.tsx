import type { ComponentChildren } from "preact";
import type { Attribution, Influence } from "../../../lib/classroom.js";
import type { Sentence } from "../../../lib/index.js";
import { distinctForm, formOf } from "../../diagram/words.js";
import { useStrings } from "../../strings/index.js";

/** A word matters if hiding it moves the action's probability by this much. */
const LEAST_CHANGE = 0.05;
const MOST_MARKED = 3;

interface Props {
  attribution: Attribution;
  sentence: Sentence;
  action: string;
  isForced: boolean;
}

/** The sentence, and under each word the action's probability when that word is hidden. */
export function HiddenWords({ attribution, sentence, action, isForced }: Props): ComponentChildren {
  const t = useStrings();
  const { probability: usual, influences } = attribution;
  const change = ({ probability }: Influence): number => Math.abs(probability - usual);
  const marked = influences
    .filter((influence) => change(influence) >= LEAST_CHANGE)
    .sort((a, b) => change(b) - change(a))
    .slice(0, MOST_MARKED);
  const [most] = marked;
  const verdict = most
    ? t.mattersMost(
        t.quoted(distinctForm(sentence, most.word)),
        action,
        t.percent(usual),
        t.percent(most.probability),
        most.probability < usual,
      )
    : t.noWordMatters(action, t.percent(usual));

  return (
    <div class="hidden-words">
      <h2>{t.hiddenWords}</h2>
      <p>{isForced ? t.onlyAction(action) : verdict}</p>
      {!isForced && (
        <>
          <ol aria-label={t.hiddenWords}>
            {influences.map((influence) => {
              const { word, probability } = influence;
              const falls = probability < usual;
              const kind = marked.includes(influence) ? (falls ? "falls" : "rises") : undefined;
              return (
                <li key={word} class={kind}>
                  <bdi>{formOf(sentence, word)}</bdi>
                  <data value={probability}>
                    {kind && (falls ? "▼ " : "▲ ")}
                    {t.percent(probability)}
                  </data>
                </li>
              );
            })}
          </ol>
          <p class="aside">
            {t.hiddenWordsKey} {most && t.hiddenWordsMarks}{" "}
            {influences.length < sentence.words.length && t.nearWordsOnly}
          </p>
        </>
      )}
    </div>
  );
}
