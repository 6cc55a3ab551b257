import type { ComponentChildren } from "preact";
import type { Scheme } from "../../../../pkg/annotate.js";
import { SelectField } from "../../../ui/controls/fields.js";
import { Cell } from "../editor/Cell.js";
import { useAnnotateStrings } from "../strings/index.js";
import type { Session } from "../work/Session.js";

const NAMES = ["ud", "sud", "own"] as const;
const LISTS = ["tags", "labels"] as const;

/** The document's scheme. Lists of one's own start as what is suggested now. */
export function SchemeFields({ session }: { session: Session }): ComponentChildren {
  const a = useAnnotateStrings();
  const { scheme, vocabulary } = session;
  const own = typeof scheme === "object" ? scheme.own : undefined;
  const schemeOf = (name: (typeof NAMES)[number]): Scheme =>
    name === "own" ? { own: { tags: vocabulary.upos, labels: vocabulary.deprel } } : name;
  const setList = (list: (typeof LISTS)[number], typed: string): unknown =>
    own && session.setScheme({ own: { ...own, [list]: typed.match(/[^\s,、]+/g) ?? [] } });
  return (
    <>
      <SelectField<(typeof NAMES)[number]>
        label={a.scheme}
        value={typeof scheme === "object" ? "own" : scheme}
        options={NAMES.map((name) => [name, a.schemes[name]])}
        onChange={(name) => session.setScheme(schemeOf(name))}
      />
      {own &&
        LISTS.map((list) => (
          <div key={list} class="field wide">
            <label for={`annotate-own-${list}`}>{a.ownLists[list]}</label>
            <Cell
              id={`annotate-own-${list}`}
              label={a.ownLists[list]}
              value={own[list].join(" ")}
              onCommit={(typed) => setList(list, typed)}
            />
          </div>
        ))}
    </>
  );
}
