import type { ComponentChildren } from "preact";
import type { Schema, Sentence } from "../../../lib/index.js";
import { TreeFigure } from "../../../ui/diagram/TreeFigure.js";
import { arcsOf } from "../../../ui/diagram/typeset.js";
import { differingIds } from "../../../ui/diagram/words.js";
import { Triples } from "../../shared/Triples.js";
import { useStrings } from "../../strings/index.js";

export const schemaNames: Schema[] = ["hf1", "hf2", "pch", "ach1", "ach2", "cwh"];

/** Trees of up to so many words stand in two columns, as the schemas do in the thesis's table. */
const MOST_WORDS_ABREAST = 8;

export interface Converted {
  schema: Schema;
  tree: Sentence;
}

interface Props {
  source: Sentence;
  trees: Converted[];
}

export function SchemaTrees({ source, trees }: Props): ComponentChildren {
  const t = useStrings().schemas;
  const contentHeaded = (trees.at(-1) as Converted).tree;
  const used = new Set(arcsOf(contentHeaded).map(({ label }) => label));
  const abreast = contentHeaded.words.length <= MOST_WORDS_ABREAST;
  return (
    <div class="schemas">
      <p class="lead">{t.lead}</p>
      <div class={abreast ? "trees abreast" : "trees"}>
        {trees.map(({ schema, tree }) => (
          <figure key={schema} aria-label={schema.toUpperCase()}>
            <figcaption>
              <strong>{schema.toUpperCase()}</strong>
              <span>{t.meanings[schema]}</span>
            </figcaption>
            <TreeFigure sentence={tree} marked={differingIds(tree, contentHeaded)} />
          </figure>
        ))}
      </div>
      <div>
        <h2>{t.triples}</h2>
        <Triples sentence={source} />
      </div>
      <div>
        <h2>{t.types}</h2>
        <dl class="types">
          {Object.entries(t.glosses).map(
            ([name, gloss]) =>
              used.has(name) && (
                <div key={name}>
                  <dt>{name}</dt>
                  <dd>{gloss}</dd>
                </div>
              ),
          )}
        </dl>
      </div>
      <figure aria-label="UD">
        <figcaption>
          <strong>UD</strong>
          <span>{t.source}</span>
        </figcaption>
        <TreeFigure sentence={source} />
      </figure>
    </div>
  );
}
