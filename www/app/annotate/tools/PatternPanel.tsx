import type { ComponentChildren } from "preact";
import { useEffect } from "preact/hooks";
import { ErrorText } from "../../../ui/controls/ErrorText.js";
import { SelectField } from "../../../ui/controls/fields.js";
import { Notice } from "../../../ui/controls/Notice.js";
import { useStore } from "../../state/Store.js";
import { useStrings } from "../../strings/index.js";
import { Button } from "../parts.js";
import { useAnnotateStrings } from "../strings/index.js";
import type { Preview } from "../work/Patterns.js";
import type { Session } from "../work/Session.js";
import { starters } from "./starters.js";

const MOST_COUNTS = 30;
const MOST_REFUSALS = 5;

type Starter = keyof typeof starters;

/** Searches the trees, and rewrites them. */
export function PatternPanel({ session }: { session: Session }): ComponentChildren {
  const [t, a] = [useStrings(), useAnnotateStrings()];
  const { patterns, queue, worker } = session;
  const { text, countBy, found, preview, failure, busy, isRule } = patterns;
  useStore(patterns);
  useEffect(() => {
    // The document is read while the annotator types. A failure shows at the first search.
    worker.call("prepare").catch(() => {});
    return () => patterns.clear();
  }, [worker, patterns]);

  const run = async (event?: Event): Promise<void> => {
    event?.preventDefault();
    await patterns.run();
    if (patterns.found && queue.rankOf(session.at) < 0) await session.go(queue.placeAt(0));
  };
  const start = (name: Starter | ""): void => {
    if (!name) return;
    const [text, countBy] = starters[name];
    patterns.type({ text, countBy });
    run();
  };
  const names = Object.keys(starters) as Starter[];
  return (
    <section class="tool" aria-label={a.patterns} aria-busy={busy}>
      <form onSubmit={run}>
        <textarea
          rows={Math.min(Math.max(text.split("\n").length, 2), 10)}
          aria-label={a.request}
          placeholder={starters.objectFirst[0]}
          spellcheck={false}
          autocapitalize="off"
          value={text}
          onInput={(event) => patterns.type({ text: event.currentTarget.value })}
          onKeyDown={(it) => it.key === "Enter" && (it.ctrlKey || it.metaKey) && run(it)}
        />
        <div class="controls">
          <button type="submit" class="primary" title="Ctrl+Enter">
            {isRule ? a.showChanges : a.findMatches}
          </button>
          {!isRule && (
            <div class="field">
              <label for="annotate-count-by">{a.countBy}</label>
              <input
                id="annotate-count-by"
                size={9}
                placeholder="X.lemma"
                spellcheck={false}
                autocapitalize="off"
                value={countBy}
                onInput={(event) => patterns.type({ countBy: event.currentTarget.value })}
              />
            </div>
          )}
          <SelectField<Starter | "">
            label={a.starter}
            value={names.find((name) => starters[name][0] === text) ?? ""}
            options={[["", "…"], ...names.map((name) => [name, a.starters[name]] as const)]}
            onChange={start}
          />
          <p role="status">
            {found && !isRule && a.matches(found.matches, found.sentences.length)}
          </p>
        </div>
      </form>
      {failure && (
        <Notice>
          <ErrorText message={failure} />
        </Notice>
      )}
      {found && !isRule && found.counts.length > 0 && (
        <ul class="counts" aria-label={a.counts}>
          {found.counts.slice(0, MOST_COUNTS).map(([value, count]) => (
            <li key={value}>
              <bdi>{value}</bdi> <small>{t.number(count)}</small>
            </li>
          ))}
          {found.counts.length > MOST_COUNTS && (
            <li>{a.more(found.counts.length - MOST_COUNTS)}</li>
          )}
        </ul>
      )}
      {preview && <Changes session={session} preview={preview} />}
    </section>
  );
}

function Changes({ session, preview }: { session: Session; preview: Preview }): ComponentChildren {
  const a = useAnnotateStrings();
  const { rule, cells, sentences, changes, refusals } = preview;
  return (
    <>
      <div class="controls">
        <p>{a.wouldChange(cells, sentences)}</p>
        {cells > 0 && <Button onClick={() => session.rewrite(rule)}>{a.applyRule}</Button>}
      </div>
      {refusals.length > 0 && (
        <Notice quiet>
          <p>
            <strong>{a.leftAlone(refusals.length)}</strong>{" "}
            {refusals.slice(0, MOST_REFUSALS).map(({ cause }, index) => (
              // biome-ignore lint/suspicious/noArrayIndexKey: two refusals may read the same
              <span key={index}>
                {index > 0 && "; "}
                <ErrorText message={cause} />
              </span>
            ))}
          </p>
        </Notice>
      )}
      {cells > 0 && (
        <ul class="results" aria-label={a.changes}>
          {changes.map(({ sentence, word, form, column, before, after }) => (
            <li key={`${sentence} ${word} ${column}`}>
              <Button kind="plain" onClick={() => session.pointAt(sentence, word)}>
                {a.sentenceAt(sentence + 1)}
              </Button>
              <span>
                {a.word(form, word)} {column}: <del>{before}</del> → <ins>{after}</ins>
              </span>
            </li>
          ))}
          {cells > changes.length && <li>{a.more(cells - changes.length)}</li>}
        </ul>
      )}
    </>
  );
}
