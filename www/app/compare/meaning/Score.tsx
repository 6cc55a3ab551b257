import type { ComponentChildren } from "preact";
import type { Finding, MeaningComparison, ScorePart } from "../../../lib/meaning.js";
import { useStrings } from "../../strings/index.js";

const TOP_SCORE = 5;

export function Score({ comparison }: { comparison: MeaningComparison }): ComponentChildren {
  const t = useStrings().meaning;
  const { score, findings } = comparison;
  const count = (verdict: Finding["verdict"]): number =>
    findings.filter((finding) => finding.verdict === verdict).length;
  // People rate such pairs as close, so the score alone would hide that they conflict.
  const conflict = findings.find(({ topic }) => topic === "swap" || topic === "negation")?.topic;
  return (
    <div class="score" role="status">
      <p>
        <span class="unseen">{t.score} </span>
        <data value={score}>{score.toFixed(1)}</data> / {TOP_SCORE}
      </p>
      <meter aria-label={t.score} max={TOP_SCORE} value={score} />
      <p>
        {conflict && <strong>{conflict === "swap" ? t.swapped : t.denied} </strong>}
        {t.tally(count("agrees"), count("differs"), count("only"))}
      </p>
    </div>
  );
}

export function Parts({ parts }: { parts: ScorePart[] }): ComponentChildren {
  const t = useStrings().meaning;
  const names: Record<string, string> = t.parts;
  const list = (fromThesis: boolean): ComponentChildren => (
    <dl class="parts">
      {parts
        .filter((part) => part.fromThesis === fromThesis)
        .map(({ name, value }) => (
          <div key={name}>
            <dt>{names[name] ?? name}</dt>
            <dd>
              {fromThesis && <meter aria-hidden="true" value={value} />} {value.toFixed(2)}
            </dd>
          </div>
        ))}
    </dl>
  );
  return (
    <section aria-label={t.partsTitle}>
      <h2>{t.partsTitle}</h2>
      {list(true)}
      <details>
        <summary>{t.furtherParts}</summary>
        {list(false)}
        <p class="aside">{t.method}</p>
      </details>
    </section>
  );
}
