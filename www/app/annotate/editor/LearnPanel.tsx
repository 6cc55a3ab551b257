import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Scores, Summary } from "../../../../pkg/annotate.js";
import { builtInUrl } from "../../../lib/locations.js";
import { ErrorText } from "../../../ui/controls/ErrorText.js";
import { SelectField } from "../../../ui/controls/fields.js";
import { Notice } from "../../../ui/controls/Notice.js";
import { useStore } from "../../state/Store.js";
import { useStrings } from "../../strings/index.js";
import { Activity, Button, downloadModel, useModelOptions } from "../parts.js";
import { readDocument } from "../storage/documents.js";
import { useAnnotateStrings } from "../strings/index.js";
import type { DocumentManager } from "../work/DocumentManager.js";
import type { Session } from "../work/Session.js";
import type { Trained } from "../work/Training.js";

const APPROVED = /^[\s#]*annotation_status *= *approved\s*$/m;
const LEAST_SENTENCES = 3;
/** A score on fewer held-back sentences than this is mostly luck. */
const FEW_HELD_BACK = 20;

/** Some of a document's sentences, after the line that says which columns its first one declares. */
function underColumns(first: string | undefined, sources: string[]): string[] {
  const usual = "# global.columns = ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS MISC";
  const declared = first?.trimStart().match(/^#\s*global\.columns.*/)?.[0];
  return sources.length > 0 ? [declared ?? usual, ...sources] : [];
}

export function LearnPanel({
  manager,
  session,
}: {
  manager: DocumentManager;
  session: Session;
}): ComponentChildren {
  const a = useAnnotateStrings();
  const { training, rows, saver } = session;
  const { progress, result, failure } = training;
  const [base, setBase] = useState(builtInUrl(saver.record.model) ? saver.record.model : "");
  const [withImported, setWithImported] = useState(false);
  const [included, setIncluded] = useState<string[]>([]);
  useStore(training);
  const models = useModelOptions(manager.models);

  const isImported = ({ status, unparsed }: Summary): boolean => status === "unmarked" && !unparsed;
  const imported = rows.filter(isImported).length;
  const others = manager.documents.filter(
    ({ id, approved }) => id !== saver.record.id && approved > 0,
  );
  const borrowed = others.filter(({ id }) => included.includes(id));
  const own = session.approved + (withImported ? imported : 0);
  const count = borrowed.reduce((sum, { approved }) => sum + approved, own);
  const toggle = (id: string): void =>
    setIncluded(included.includes(id) ? included.filter((each) => each !== id) : [...included, id]);
  const gather = async (): Promise<string> => {
    const chosen = rows.filter(
      (row) => row.status === "approved" || (withImported && isImported(row)),
    );
    const stored = await Promise.all(borrowed.map(({ id }) => readDocument(id)));
    const more = stored.map((each) => {
      const sources = each?.sources ?? [];
      return underColumns(
        sources[0],
        sources.filter((one) => APPROVED.test(one)),
      );
    });
    const own = underColumns(
      rows[0]?.source,
      chosen.map(({ source }) => source),
    );
    // A file's last sentence may lack its blank line.
    return [own, ...more].flat().join("\n\n");
  };
  const train = (): Promise<void> => training.start(gather, `${saver.record.name}-${count}`, base);

  return (
    <section class="learn" aria-label={a.learn}>
      <p>{a.learnHelp}</p>
      <div class="controls">
        <SelectField
          label={a.startFrom}
          value={base}
          options={[["", a.fromNothing], ...models]}
          onChange={setBase}
        />
        {imported > 0 && (
          <label class="check">
            <input
              type="checkbox"
              checked={withImported}
              onChange={() => setWithImported(!withImported)}
            />
            {a.withImported(imported)}
          </label>
        )}
        {others.map(({ id, name, approved }) => (
          <label key={id} class="check">
            <input type="checkbox" checked={included.includes(id)} onChange={() => toggle(id)} />
            {a.withOther(approved, name)}
          </label>
        ))}
        <Button kind="primary" unavailable={count < LEAST_SENTENCES || !!progress} onClick={train}>
          {a.trainOn(count)}
        </Button>
        {count < LEAST_SENTENCES && <p class="aside">{a.tooFew(LEAST_SENTENCES)}</p>}
        {progress && (
          <Activity
            label={a.stages[progress.stage] ?? a.training}
            share={progress.share}
            onCancel={() => training.cancel()}
          />
        )}
      </div>
      {failure && (
        <Notice>
          <p>
            <strong>{a.failed}</strong> <ErrorText message={failure} />
          </p>
        </Notice>
      )}
      <div role="status">{result && <Report session={session} result={result} />}</div>
    </section>
  );
}

function Report({ session, result }: { session: Session; result: Trained }): ComponentChildren {
  const [t, a] = [useStrings(), useAnnotateStrings()];
  const { record, stored, learned, seconds } = result;
  const { trained, heldBack, skipped, scores, before } = learned;
  const row = (name: string, { tags, heads, arcs }: Scores): ComponentChildren => (
    <tr>
      <th scope="row">{name}</th>
      <td class="end">{t.points(tags)}%</td>
      <td class="end">{t.points(heads)}%</td>
      <td class="end">{t.points(arcs)}%</td>
    </tr>
  );
  const adopt = async (): Promise<void> => {
    await session.loadModel(record.id);
    await session.proposeAll();
  };
  return (
    <div class="report">
      <p>
        {a.trained(trained, seconds)} {skipped > 0 && a.skipped(skipped)}{" "}
        {heldBack < FEW_HELD_BACK && a.roughScore}
      </p>
      <table>
        <thead>
          <tr>
            {[a.heldBack(heldBack), ...a.measures].map((name, index) => (
              <th key={name} scope="col" class={index > 0 ? "end" : undefined}>
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {before && row(a.before, before)}
          {row(a.newModel, scores)}
        </tbody>
      </table>
      {!stored && <Notice>{a.modelNotStored}</Notice>}
      <div class="buttons">
        <Button unavailable={session.saver.record.model === record.id} onClick={adopt}>
          {a.useModel}
        </Button>
        <Button onClick={() => downloadModel(record)}>{a.downloadModel}</Button>
      </div>
    </div>
  );
}
