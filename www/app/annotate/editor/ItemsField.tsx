import type { ComponentChildren } from "preact";
import { Button } from "../parts.js";
import { useAnnotateStrings } from "../strings/index.js";
import type { Session } from "../work/Session.js";
import { itemsOf } from "./arcs.js";
import { Cell } from "./Cell.js";
import type { WordSelection } from "./useWordSelection.js";

interface Props {
  session: Session;
  selection: WordSelection;
  /** The id of a word or an empty node. */
  node: number;
  column: "feats" | "misc";
  cell: string;
}

const keyOf = (item: string): string | undefined => item.split("=")[0]?.trim();

/** FEATS or MISC, an item at a time. A new value for a key takes the old one's place. */
export function ItemsField({ session, selection, node, column, cell }: Props): ComponentChildren {
  const a = useAnnotateStrings();
  const [items, name] = [itemsOf(cell), column.toUpperCase()];
  const list = column === "feats" ? "features" : "attributes";
  const set = (items: string[]): Promise<boolean> =>
    selection.edit({ cell: { row: `${node}`, column, value: items.join("|") } });
  const add = (typed: string): Promise<boolean> | undefined => {
    const added = itemsOf(typed.trim());
    const kept = items.filter((item) => !added.map(keyOf).includes(keyOf(item)));
    return added.length > 0 ? set([...kept, ...added]) : undefined;
  };
  return (
    <div class="buttons items">
      <label for={`annotate-word-${column}`}>{name}</label>
      {items.map((item) => (
        <Button
          key={item}
          name={a.removeItem(item)}
          onClick={() => set(items.filter((other) => other !== item))}
        >
          <bdi>{item}</bdi> ×
        </Button>
      ))}
      <Cell
        id={`annotate-word-${column}`}
        label={a.addTo(name)}
        value=""
        placeholder="+"
        list={list}
        completions={session.vocabulary[list]}
        onCommit={add}
        onDone={(key) => key === "Escape" && selection.focus(node)}
      />
    </div>
  );
}
