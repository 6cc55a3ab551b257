import type { ComponentChildren } from "preact";
import type { ModelName, Sentence, Word } from "../../lib/index.js";
import { ScrollTogether } from "../../ui/diagram/ScrollTogether.js";
import { TreeFigure } from "../../ui/diagram/TreeFigure.js";
import { differences, differingIds, relationText } from "../../ui/diagram/words.js";
import { searchUsed } from "../../ui/parsing/setup.js";
import { useStrings } from "../strings/index.js";
import type { Measured } from "./measure.js";

export function Comparison({ a, b }: { a: Measured; b: Measured }): ComponentChildren {
  const t = useStrings();
  const rows = differences(a.sentence, b.sentence);
  return (
    <ScrollTogether class="comparison">
      <p class="verdict" role="status">
        {rows.length > 0 ? t.disagreement(rows.length, a.sentence.words.length) : t.agreement}
      </p>
      <Side name={t.sides[0]} own={a} other={b} />
      <Side name={t.sides[1]} own={b} other={a} />
      {rows.length > 0 && (
        <div class="differences">
          <h2>{t.differences}</h2>
          <table aria-label={t.differences}>
            <thead>
              <tr>
                <th>{t.word}</th>
                <th>{t.sides[0]}</th>
                <th>{t.sides[1]}</th>
              </tr>
            </thead>
            <tbody>
              {rows.map(({ word, other }) => (
                <tr key={word.id}>
                  <td class="words">{word.form}</td>
                  <td class="words">{relationOf(a.sentence, word)}</td>
                  <td class="words">{other ? relationOf(b.sentence, other) : "—"}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
      <p class="aside">{t.timeMethod}</p>
    </ScrollTogether>
  );
}

function relationOf(sentence: Sentence, { id, head, deprel }: Word): string {
  return relationText(sentence, { head: head ?? 0, dependent: id, label: deprel });
}

function Side(props: { name: string; own: Measured; other: Measured }): ComponentChildren {
  const { name, own, other } = props;
  const t = useStrings();
  const { beam, policy, merge } = searchUsed(own.info, own.search);
  const setup = [
    t.models[own.info.name as ModelName],
    t.beamOf(beam),
    policy !== "count" && t.policies[policy],
    merge && t.merged,
  ];
  return (
    <figure aria-label={name}>
      <figcaption>
        <strong>{name}</strong>
        <span class="setup">{setup.filter(Boolean).join(" · ")}</span>
        <span>
          {t.states} <data value={own.states}>{t.number(own.states)}</data>
        </span>
        <span>
          {t.time} <data value={own.milliseconds}>{t.milliseconds(own.milliseconds)}</data>
        </span>
      </figcaption>
      <TreeFigure sentence={own.sentence} marked={differingIds(own.sentence, other.sentence)} />
    </figure>
  );
}
