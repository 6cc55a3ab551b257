import type { ComponentChildren } from "preact";
import type { ArcChoice, Sentence, Word } from "../../../../pkg/annotate.js";
import { ErrorText } from "../../../ui/controls/ErrorText.js";
import { Notice } from "../../../ui/controls/Notice.js";
import { distinctForm, formOf } from "../../../ui/diagram/words.js";
import { percent } from "../../../ui/strings/numbers.js";
import { useAnnotateStrings } from "../strings/index.js";
import { problemText } from "../strings/problemText.js";
import type { Session } from "../work/Session.js";
import { alternatives, doubtfulWords } from "./arcs.js";
import { isDisputed } from "./Disputes.js";
import type { WordSelection } from "./useWordSelection.js";

const MOST_DOUBTS = 4;

interface Props {
  session: Session;
  selection: WordSelection;
}

/** What the last edit led to, what is wrong, and what the parser doubts. */
export function Findings({ session, selection }: Props): ComponentChildren {
  const a = useAnnotateStrings();
  const { view, moves, refusal } = session;
  const { sentence, problems } = view;
  const name = (id: number): string => (sentence ? a.word(formOf(sentence, id), id) : "");
  const formsOf = (ids: number[]): string[] =>
    ids.map((id) => (sentence ? formOf(sentence, id) : ""));
  const contradicts = problems.some(({ kind }) => kind === "cycle" || kind === "roots");

  return (
    <>
      {refusal && (
        <Notice>
          <p>
            <strong>{a.refused}</strong> <ErrorText message={refusal} />
          </p>
        </Notice>
      )}
      <div class="findings" role="status">
        {sentence && moves.length > 0 && (
          <ul class="moves">
            {moves.map(({ word, head, deprel }) => {
              const now = sentence.words[word - 1] as Word;
              const arc = (label: string, head: number | null): string =>
                a.arcTo(label, distinctForm(sentence, head ?? 0));
              return (
                <li key={word}>
                  {a.moved(name(word), arc(deprel, head), arc(now.deprel, now.head))}
                </li>
              );
            })}
          </ul>
        )}
        {(problems.length > 0 || view.refusal) && (
          <ul class="problems" aria-label={a.problemList}>
            {problems.map((problem) => (
              <li key={`${problem.kind} ${problem.words} ${problem.detail}`}>
                {problemText(problem, formsOf(problem.words), a)}
              </li>
            ))}
            {view.refusal && (
              <li>{contradicts ? a.contradiction : <ErrorText message={view.refusal} />}</li>
            )}
          </ul>
        )}
      </div>
      {sentence && !selection.enhanced && !isDisputed(view) && (
        <Doubts session={session} sentence={sentence} selection={selection} />
      )}
    </>
  );
}

/** The most doubtful words and the selected one, each with the arcs that it might have. */
function Doubts({
  session,
  sentence,
  selection,
}: Props & { sentence: Sentence }): ComponentChildren {
  const a = useAnnotateStrings();
  const { view } = session;
  const words = doubtfulWords(view).slice(0, MOST_DOUBTS);
  const selected = sentence.words[(selection.word ?? 0) - 1];
  const isWeighed = selected?.head != null && view.confidence[selected.id - 1] != null;
  if (isWeighed && !words.includes(selected)) words.push(selected);
  if (words.length === 0) return null;

  const offer = ({ id, form }: Word, choice: ArcChoice, key?: number): ComponentChildren => {
    const { head, deprel, confidence } = choice;
    const text = `${a.arcTo(deprel, distinctForm(sentence, head))} ${percent(confidence)}`;
    return (
      <button
        key={`${head} ${deprel}`}
        type="button"
        class={key ? "alternative" : "present"}
        title={key ? undefined : a.confirm}
        aria-label={`${form}: ${text}`}
        onClick={() => selection.attach(id, head, deprel)}
      >
        {key && id === selection.word && <kbd>{key}</kbd>}
        {a.arcTo(deprel, distinctForm(sentence, head))} <small>{percent(confidence)}</small>
      </button>
    );
  };
  return (
    <section class="doubts" aria-label={a.doubts}>
      <h2>
        {a.doubts}
        <small>{a.doubtsHelp}</small>
      </h2>
      <ul>
        {words.map((word) => {
          const [head, confidence] = [word.head ?? 0, view.confidence[word.id - 1] ?? 0];
          return (
            <li key={word.id} class={word === selected ? "chosen" : undefined}>
              <span>
                <small>{word.id}</small> <bdi>{word.form}</bdi>
              </span>
              <div class="buttons">
                {offer(word, { head, deprel: word.deprel, confidence })}
                {alternatives(view, word).map((choice, index) => offer(word, choice, index + 1))}
              </div>
            </li>
          );
        })}
      </ul>
    </section>
  );
}
