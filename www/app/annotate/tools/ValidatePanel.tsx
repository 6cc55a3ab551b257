import type { ComponentChildren } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Summary } from "../../../../pkg/annotate.js";
import type { Finding, Variation } from "../../../../pkg/treebank.js";
import { messageOf } from "../../../lib/download.js";
import { SelectField } from "../../../ui/controls/fields.js";
import { Notice } from "../../../ui/controls/Notice.js";
import { Switcher } from "../../../ui/controls/Switcher.js";
import { Activity, Button } from "../parts.js";
import { useAnnotateStrings } from "../strings/index.js";
import { problemText } from "../strings/problemText.js";
import type { Session } from "../work/Session.js";
import { SchemeFields } from "./SchemeFields.js";

const PAGE = 50;
const MOST_PLACES = 8;
/** A document of up to so many sentences is checked again after each edit. */
const FOLLOWED = 1000;

type Kind = "errors" | "variations";

interface Report {
  kind: Kind;
  /** The document as it was then. */
  rows: Summary[];
  findings?: Finding[];
  variations?: Variation[];
  failure?: string;
}

/** What is wrong or inconsistent anywhere in the document. */
export function ValidatePanel({ session }: { session: Session }): ComponentChildren {
  const a = useAnnotateStrings();
  const { rows, scheme, worker } = session;
  const [kind, setKind] = useState<Kind>("errors");
  const [asked, ask] = useState(rows);
  const [report, setReport] = useState<Report>();
  const checked = rows.length <= FOLLOWED ? rows : asked;

  // biome-ignore lint/correctness/useExhaustiveDependencies: `checked` says when to look again
  useEffect(() => {
    let isWanted = true;
    const work =
      kind === "errors"
        ? worker.call("validate", scheme).then((findings) => ({ findings }))
        : worker.call("variations").then((variations) => ({ variations }));
    work
      .catch((error: unknown) => ({ failure: messageOf(error) }))
      .then((found) => isWanted && setReport({ ...found, kind, rows }));
    return () => {
      isWanted = false;
    };
  }, [kind, checked, scheme, worker]);

  const shown = report?.kind === kind ? report : undefined;
  return (
    <section class="tool" aria-label={a.validate}>
      <div class="controls">
        <Switcher<Kind>
          label={a.validate}
          kind="segments"
          value={kind}
          options={[
            ["errors", a.errors],
            ["variations", a.variations],
          ]}
          onChange={setKind}
        />
        <SchemeFields session={session} />
        {shown && shown.rows !== rows && rows.length > FOLLOWED && (
          <Button onClick={() => ask(rows)}>{a.checkAgain}</Button>
        )}
      </div>
      {!shown && <Activity label={a.checking} />}
      {shown?.failure && <Notice>{shown.failure}</Notice>}
      {shown?.findings && <Findings session={session} findings={shown.findings} />}
      {shown?.variations && <Variations session={session} variations={shown.variations} />}
    </section>
  );
}

function Paged({
  label,
  items,
}: {
  label: string;
  items: (() => ComponentChildren)[];
}): ComponentChildren {
  const a = useAnnotateStrings();
  const [count, setCount] = useState(PAGE);
  if (items.length === 0) return null;
  return (
    <ul class="results" aria-label={label}>
      {items.slice(0, count).map((item) => item())}
      {items.length > count && (
        <li>
          <Button onClick={() => setCount(count + PAGE)}>{a.showMore}</Button>
        </li>
      )}
    </ul>
  );
}

function Findings(props: { session: Session; findings: Finding[] }): ComponentChildren {
  const { session, findings } = props;
  const a = useAnnotateStrings();
  const [chosen, choose] = useState("");
  const counts = new Map<string, number>();
  for (const { problem } of findings) counts.set(problem.rule, (counts.get(problem.rule) ?? 0) + 1);
  const rule = counts.has(chosen) ? chosen : "";
  const item = ({ sentence, id, forms, problem }: Finding, key: number): ComponentChildren => (
    <li key={key}>
      <Button kind="plain" onClick={() => session.pointAt(sentence, problem.words[0])}>
        {id ?? a.sentenceAt(sentence + 1)}
      </Button>
      <span>{problemText(problem, forms, a)}</span>
      <code>{problem.rule}</code>
    </li>
  );
  const listed = findings.filter(({ problem }) => !rule || problem.rule === rule);
  return (
    <>
      <div class="controls">
        <p role="status" class={findings.length === 0 ? "mark approved" : undefined}>
          {a.findings(findings.length)}
        </p>
        {counts.size > 1 && (
          <SelectField
            label={a.rule}
            value={rule}
            options={[
              ["", a.filters.all],
              ...Array.from(counts, ([name, count]) => [name, `${name} (${count})`] as const),
            ]}
            onChange={choose}
          />
        )}
      </div>
      <Paged label={a.errors} items={listed.map((each, key) => () => item(each, key))} />
    </>
  );
}

function Variations(props: { session: Session; variations: Variation[] }): ComponentChildren {
  const { session, variations } = props;
  const a = useAnnotateStrings();
  const item = (
    { context: [before, words, after], variants }: Variation,
    key: number,
  ): ComponentChildren => (
    <li key={key} class="variation">
      <bdi>
        {before} <strong>{words}</strong> {after}
      </bdi>
      <div>
        {variants.map(({ value, places }) => (
          <p key={value} class="buttons">
            <span>
              <code>{value}</code> ×{places.length}
            </span>
            {places.slice(0, MOST_PLACES).map(([at, word]) => (
              <Button
                key={`${at} ${word}`}
                kind="plain"
                name={a.sentenceAt(at + 1)}
                onClick={() => session.pointAt(at, word)}
              >
                {at + 1}
              </Button>
            ))}
          </p>
        ))}
      </div>
    </li>
  );
  return (
    <>
      <p role="status">{a.variationsFound(variations.length)}</p>
      <Paged label={a.variations} items={variations.map((each, key) => () => item(each, key))} />
    </>
  );
}
