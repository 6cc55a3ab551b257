import type { ComponentChildren } from "preact";
import type { Hypothesis, Sentence, Step, Trace } from "../../lib/index.js";
import { useStrings } from "../strings/index.js";
import { stackText, strayArcsText } from "./notation.js";

export function BeamTable(props: { trace: Trace; last: Step | undefined }): ComponentChildren {
  const { trace, last } = props;
  const t = useStrings();
  const searched = trace.steps.some(({ beam }) => beam.length > 0);
  return (
    <div class="beam">
      <h2>
        {t.hypotheses} {searched && last && <small>★ {t.winner}</small>}
      </h2>
      {searched && last ? (
        <Hypotheses sentence={trace.sentence} beam={last.beam} />
      ) : (
        <p class="aside">{searched ? t.beamAtStart : t.oracleHasNoBeam}</p>
      )}
    </div>
  );
}

function Hypotheses(props: { sentence: Sentence; beam: Hypothesis[] }): ComponentChildren {
  const { sentence, beam } = props;
  const t = useStrings();
  const lead = beam[0]?.score ?? 0;
  const spread = lead - (beam.at(-1)?.score ?? 0) || 1;
  const merges = beam.some(({ merged }) => merged > 0);
  const ranked = beam.map((hypothesis, index) => ({ ...hypothesis, rank: index + 1 }));
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, also by keyboard
    <div class="table-box" tabIndex={0}>
      <table aria-label={t.hypotheses}>
        <thead>
          <tr>
            <th class="end">#</th>
            <th>{t.action}</th>
            <th class="end">{t.score}</th>
            <th>{t.behind}</th>
            <th class="end">{t.stack}</th>
            <th>{t.strayArcs}</th>
            <th class="end">{t.parent}</th>
            {merges && <th class="end">{t.merged}</th>}
          </tr>
        </thead>
        <tbody>
          {ranked.map(({ rank, action, score, state, parent, chosen, merged }) => (
            <tr key={rank} class={chosen ? "chosen" : undefined}>
              <td class="end">
                {chosen && (
                  <span role="img" aria-label={t.winner}>
                    ★{" "}
                  </span>
                )}
                {rank}
              </td>
              <td>
                <code>{action}</code>
              </td>
              <td class="end">
                <data value={score}>{t.points(score)}</data>
              </td>
              <td>
                <span class="bar" style={{ "--share": (lead - score) / spread }} />
                {rank > 1 && t.points(lead - score)}
              </td>
              <td class="words end">{stackText(sentence, state, 2)}</td>
              <td class="words">{strayArcsText(sentence, state, 1)}</td>
              <td class="end">#{parent + 1}</td>
              {merges && <td class="end">{merged > 0 && `+${merged}`}</td>}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
