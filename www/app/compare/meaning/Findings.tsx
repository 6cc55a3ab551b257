import type { ComponentChildren } from "preact";
import type { Finding, MeaningComparison } from "../../../lib/meaning.js";
import { useStrings } from "../../strings/index.js";

interface Props {
  comparison: MeaningComparison;
  /** Told which finding the pointer or the keyboard is on. */
  onPoint: (finding: Finding | undefined) => void;
}

const GROUPS = ["differs", "agrees", "first", "second"] as const;

function groupOf({ verdict, first }: Finding): (typeof GROUPS)[number] {
  if (verdict !== "only") return verdict;
  return first ? "first" : "second";
}

export function Findings({ comparison, onPoint }: Props): ComponentChildren {
  const t = useStrings().meaning;
  return (
    <div class="findings-by-verdict">
      {GROUPS.map((group) => {
        const findings = comparison.findings.filter((finding) => groupOf(finding) === group);
        return (
          <section key={group} class={group} aria-label={t.groups[group]}>
            <h2>{t.groups[group]}</h2>
            {findings.length === 0 && <p class="aside">{t.nothing}</p>}
            <ul>
              {findings.map((finding) => (
                <li key={JSON.stringify(finding)}>
                  <button
                    type="button"
                    onPointerEnter={() => onPoint(finding)}
                    onPointerLeave={() => onPoint(undefined)}
                    onFocus={() => onPoint(finding)}
                    onBlur={() => onPoint(undefined)}
                    onClick={() => onPoint(finding)}
                  >
                    <Wording finding={finding} comparison={comparison} />
                  </button>
                </li>
              ))}
            </ul>
          </section>
        );
      })}
    </div>
  );
}

function Wording(props: { finding: Finding; comparison: MeaningComparison }): ComponentChildren {
  const t = useStrings().meaning;
  const { verdict, topic, first, second } = props.finding;
  if (!first || !second || first.text === second.text) return (first ?? second)?.text;
  const link = props.comparison.links.find((link) => link.first === first.nodes[0]);
  const basis = link && (link.agrees || link.basis === "opposite") && t.bases[link.basis];
  const isPlain = topic === "relation" && verdict === "agrees";
  const reason = (topic === "concept" && basis) || (!isPlain && t.topics[topic]);
  if (first.edges.length === 0) {
    return (
      <>
        {first.text} ↔ {second.text} <small>{reason}</small>
      </>
    );
  }
  return (
    <>
      {reason && <small>{reason}</small>}
      {[first, second].map(({ text }, side) => (
        <span key={text} class="said">
          <b>{t.letters[side]}</b> {text}
        </span>
      ))}
    </>
  );
}
