import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Sentence, Word } from "../../lib/index.js";
import { type Strings, useStrings } from "../strings/index.js";
import { boxIn } from "./boxIn.js";
import { labelGloss, tagGloss } from "./glossary.js";
import { filled } from "./typeset.js";
import { formOf } from "./words.js";

/** A word's filled fields, each with its name. */
export function detailsOf(sentence: Sentence, id: number, t: Strings): [string, string][] {
  const word = sentence.words[id - 1] as Word;
  const details: [string, string][] = [
    [t.fields.lemma, filled(word.lemma)],
    [t.fields.upos, filled(word.upos)],
    [t.fields.xpos, filled(word.xpos)],
    [t.fields.feats, filled(word.feats).replaceAll("|", ", ")],
    [t.fields.head, word.head === null ? "" : `${formOf(sentence, word.head)} (${word.head})`],
    [t.fields.deprel, filled(word.deprel)],
  ];
  return details.filter(([, value]) => value);
}

interface Props {
  sentence: Sentence;
  word: Word;
  /** The drawn word, under which the card hangs. */
  anchor: Element;
}

export function WordCard({ sentence, word, anchor }: Props): ComponentChildren {
  const t = useStrings();
  const card = useRef<HTMLDivElement>(null);

  const glosses = [
    [word.upos, tagGloss(word.upos, t)],
    [word.deprel, labelGloss(word.deprel, t)],
  ];

  useLayoutEffect(() => {
    const element = card.current as HTMLDivElement;
    const parent = element.parentElement as HTMLElement;
    const place = (): void => {
      const { left, width, bottom } = boxIn(parent, anchor);
      const centred = left + width / 2 - element.offsetWidth / 2;
      element.style.left = `${Math.max(0, Math.min(centred, parent.offsetWidth - element.offsetWidth))}px`;
      element.style.top = `${bottom + 6}px`;
    };
    place();
    parent.addEventListener("scroll", place, true);
    return () => parent.removeEventListener("scroll", place, true);
  });

  return (
    <div ref={card} class="word-card" role="tooltip">
      <p>
        {word.form} <small>{word.id}</small>
      </p>
      <dl>
        {detailsOf(sentence, word.id, t).map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      {glosses.map(
        ([name, gloss]) =>
          gloss && (
            <div key={name} class="aside">
              <b>{name}</b> {gloss}
            </div>
          ),
      )}
    </div>
  );
}
