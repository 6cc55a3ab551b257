import type { ComponentChildren } from "preact";
import { useEffect, useState } from "preact/hooks";
import { messageOf } from "../../lib/download.js";
import { type Sentence, type Triple, triples } from "../../lib/index.js";
import { useStrings } from "../strings/index.js";
import "./triples.css";
import { ErrorText } from "../../ui/controls/ErrorText.js";

interface Found {
  triples?: Triple[];
  failure?: string;
}

/** A sentence's predicates, each with its arguments. The last ones stay until the next arrive. */
export function Triples({ sentence }: { sentence: Sentence }): ComponentChildren {
  const t = useStrings().schemas;
  const [found, setFound] = useState<Found>({});

  useEffect(() => {
    let current = true;
    const find = async (): Promise<Found> =>
      sentence.words.some(({ head }) => head === null)
        ? {}
        : { triples: (await triples([sentence]))[0] };
    find()
      .catch((error: unknown) => ({ failure: messageOf(error) }))
      .then((next) => current && setFound(next));
    return () => {
      current = false;
    };
  }, [sentence]);

  if (found.failure) {
    return (
      <p class="triples aside">
        {t.noTriples} <ErrorText message={found.failure} />
      </p>
    );
  }
  const predicates = new Map<string, Triple[]>();
  for (const triple of found.triples ?? []) {
    const key = triple.predicate.words.join();
    predicates.set(key, [...(predicates.get(key) ?? []), triple]);
  }
  if (predicates.size === 0) return null;
  return (
    <dl class="triples" aria-label={t.triples}>
      {[...predicates].map(([key, own]) => (
        <div key={key}>
          <dt dir="auto">{own[0]?.predicate.text}</dt>
          {own.map(({ role, argument, gap }) => (
            <dd key={`${role} ${argument.words}`}>
              <small>{t.roles[role]}</small> <bdi>{argument.text}</bdi>
              {gap && (
                <>
                  {" "}
                  <small class="gap" title={t.gapMeaning}>
                    {t.gap}
                  </small>
                </>
              )}
            </dd>
          ))}
        </div>
      ))}
    </dl>
  );
}
