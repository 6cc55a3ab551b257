import type { ComponentChildren } from "preact";
import type { Sentence } from "../../../../pkg/annotate.js";
import { hasEnhanced, nodesOf } from "../../../ui/diagram/enhanced.js";
import { Button } from "../parts.js";
import { useAnnotateStrings } from "../strings/index.js";
import type { Session } from "../work/Session.js";
import { itemsOf } from "./arcs.js";
import { Cell } from "./Cell.js";
import { ItemsField } from "./ItemsField.js";
import type { WordSelection } from "./useWordSelection.js";
import { HeadButtons } from "./WordPanel.js";

interface Props {
  session: Session;
  sentence: Sentence;
  selection: WordSelection;
}

/** The selected node's enhanced arcs. Nothing here changes the basic tree. */
export function EnhancedPanel({ session, sentence, selection }: Props): ComponentChildren {
  const a = useAnnotateStrings();
  const nodes = nodesOf(sentence);
  const nodeOf = (id?: number | string) => nodes.find(({ name }) => name === `${id}`);
  const [node, awaitingHead] = [nodeOf(selection.word), nodeOf(selection.awaitingHead)];
  const [id, row] = [selection.word ?? 0, `${selection.word}`];

  const arcField = (arc: string): ComponentChildren => {
    const [head = "", label = ""] = arc.split(/:(.*)/);
    const name = `${nodeOf(head)?.form ?? "ROOT"} (${head})`;
    const change = (typed: string): Promise<boolean> => {
      const add = typed.trim() ? `${head}:${typed.trim()}` : undefined;
      return selection.edit({ enhancedArc: { row, remove: arc, add } });
    };
    return (
      <div key={arc} class="field" data-enhanced-head={head}>
        <bdi>{name}</bdi>
        <Cell
          class="deprel"
          label={a.labelFrom(name)}
          value={label}
          list="deprel"
          completions={session.vocabulary.deprel}
          onCommit={change}
          onDone={() => selection.focus(id)}
        />
        <Button name={a.removeItem(arc)} onClick={() => change("")}>
          ×
        </Button>
      </div>
    );
  };
  return (
    <div class="word-panel">
      <p class={awaitingHead ? "hint asking" : "hint"} role="status">
        {awaitingHead ? a.pickHead(awaitingHead.form) : a.pickNode}
      </p>
      <div class="controls">
        <div key={row} class="controls enhanced-arcs">
          <bdi class="form">{node?.form ?? "…"}</bdi>
          {itemsOf(node?.deps ?? "_").map(arcField)}
        </div>
        <div class="buttons">
          <HeadButtons selection={selection} choose={a.addHead} />
        </div>
      </div>
      {node &&
        !Number.isInteger(id) &&
        (["feats", "misc"] as const).map((column) => (
          <ItemsField
            key={`${row} ${column}`}
            {...{ session, selection, column }}
            node={id}
            cell={node[column]}
          />
        ))}
      <div class="buttons reshape">
        {!hasEnhanced(sentence) && (
          <Button onClick={() => selection.edit("startEnhanced")}>{a.startEnhanced}</Button>
        )}
        <Button
          unavailable={!node}
          onClick={() => selection.edit({ addEmptyNode: Math.floor(id) })}
        >
          {a.addEmptyNode}
        </Button>
        <Button
          unavailable={!node || Number.isInteger(id)}
          onClick={() => selection.edit({ removeEmptyNode: row })}
        >
          {a.removeEmptyNode}
        </Button>
      </div>
    </div>
  );
}
