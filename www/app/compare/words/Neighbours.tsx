import type { ComponentChildren } from "preact";
import { useStrings } from "../../strings/index.js";
import type { Findings } from "./lookUp.js";

type Choose = (word: string) => void;

export function WordChoices(props: {
  label: string;
  words: string[];
  choose: Choose;
}): ComponentChildren {
  return (
    <p class="word-choices">
      <span>{props.label}</span>
      {props.words.map((word) => (
        <button key={word} type="button" class="plain" onClick={() => props.choose(word)}>
          {word}
        </button>
      ))}
    </p>
  );
}

/** A word's nearest words under each kind of vectors, side by side. */
export function Neighbours(props: { findings: Findings; choose: Choose }): ComponentChildren {
  const t = useStrings().vectors;
  const { findings, choose } = props;
  const { language, asked, found, columns, spelledLike } = findings;
  if (found === undefined) {
    return (
      <div class="empty no-vector">
        <p role="status">{t.missing(asked)}</p>
        {spelledLike.length > 0 && (
          <WordChoices label={t.spelledLike} words={spelledLike} choose={choose} />
        )}
      </div>
    );
  }
  const listed = columns.flatMap(({ neighbours }) => neighbours.map(({ word }) => word));
  const isAlone = (word: string): boolean => listed.indexOf(word) === listed.lastIndexOf(word);
  return (
    <div class="neighbours">
      <p role="status">{t.nearest(found)}</p>
      <div class="kinds">
        {columns.map(({ kind, neighbours }) => (
          <section key={kind} aria-label={kind}>
            <h2 lang="en">{kind}</h2>
            <p class="aside">{t.kinds[kind]}</p>
            <ol>
              {neighbours.map(({ word, cosine }) => (
                <li key={word}>
                  <button type="button" class="plain" lang={language} onClick={() => choose(word)}>
                    {word}
                  </button>
                  {isAlone(word) && (
                    <span class="alone" role="img" aria-label={t.alone} title={t.alone}>
                      ◆
                    </span>
                  )}
                  <span class="cosine">{cosine.toFixed(3)}</span>
                </li>
              ))}
            </ol>
          </section>
        ))}
      </div>
      <p class="aside">
        <span class="alone">◆</span> {t.alone}
        {t.legend}
      </p>
      <p class="aside credit">{t.credit}</p>
    </div>
  );
}
