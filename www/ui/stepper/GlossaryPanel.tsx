import type { ComponentChildren } from "preact";
import type { Sentence } from "../../lib/index.js";
import { labelGloss, tagGloss } from "../diagram/glossary.js";
import { useStrings } from "../strings/index.js";

/** What each label and tag of a sentence means. */
export function GlossaryPanel({ sentence }: { sentence: Sentence }): ComponentChildren {
  const t = useStrings();
  const list = (column: "deprel" | "upos", gloss: typeof tagGloss): ComponentChildren => {
    const names = new Set(sentence.words.map((word) => word[column]));
    names.delete("_");
    return (
      <dl>
        {[...names].sort().map((name) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{gloss(name, t) ?? t.notUniversal}</dd>
          </div>
        ))}
      </dl>
    );
  };
  return (
    <div class="glossary">
      {list("deprel", labelGloss)}
      {list("upos", tagGloss)}
    </div>
  );
}
