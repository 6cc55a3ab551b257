import type { ComponentChildren } from "preact";
import type { Sentence } from "../../../../pkg/annotate.js";
import { IconButton } from "../../../ui/controls/IconButton.js";
import { Switcher } from "../../../ui/controls/Switcher.js";
import { isRightToLeft } from "../../../ui/diagram/direction.js";
import { arcsOf } from "../../../ui/diagram/typeset.js";
import { Downloads, diagramFormats } from "../../export/Downloads.js";
import { useStore } from "../../state/Store.js";
import { Button } from "../parts.js";
import { useAnnotateStrings } from "../strings/index.js";
import type { Session } from "../work/Session.js";
import { Canvas } from "./Canvas.js";
import { Cell } from "./Cell.js";
import { Disputes, isDisputed } from "./Disputes.js";
import { EnhancedPanel } from "./EnhancedPanel.js";
import { Findings } from "./Findings.js";
import { Table } from "./Table.js";
import { useKeys } from "./useKeys.js";
import { useWordSelection, type WordSelection } from "./useWordSelection.js";
import { WordPanel } from "./WordPanel.js";

export function SentenceEditor({ session }: { session: Session }): ComponentChildren {
  const a = useAnnotateStrings();
  const { at, view, rows, queue } = session;
  const { sentence, status } = view;
  const selection = useWordSelection(session);
  useKeys(session, selection);
  useStore(queue);

  const goTo = async (typed: string): Promise<void> => {
    const number = Number.parseInt(typed.normalize("NFKC").replace(/\D/g, ""), 10);
    if (number > 0) await session.go(Math.min(number, rows.length) - 1);
  };
  // The editor's keys rest while a field has the focus.
  const leave = (): void => (document.activeElement as HTMLElement).blur();

  return (
    <section class="sentence" aria-label={a.sentenceOf(at + 1, rows.length)}>
      <div class="sentence-bar">
        <div class="buttons">
          <IconButton
            name="back"
            label={a.previous}
            unavailable={queue.after(at, -1) === undefined}
            onClick={() => session.step(-1)}
          />
          <IconButton
            name="forward"
            label={a.next}
            unavailable={queue.after(at, 1) === undefined}
            onClick={() => session.step(1)}
          />
          <p class="place">
            <Cell label={a.sentenceNumber} value={`${at + 1}`} onCommit={goTo} onDone={leave} />
            {a.ofTotal(rows.length)}
          </p>
          {status !== "unmarked" && <p class={`mark ${status}`}>{a.statuses[status]}</p>}
        </div>
        <div class="buttons">
          <Button shortcut="Ctrl+Z" unavailable={!session.canUndo} onClick={() => session.undo()}>
            {a.undo}
          </Button>
          <Button shortcut="Ctrl+Y" unavailable={!session.canRedo} onClick={() => session.redo()}>
            {a.redo}
          </Button>
          {status === "approved" ? (
            <Button onClick={() => selection.edit({ mark: "edited" })}>{a.reopen}</Button>
          ) : (
            <Button
              kind="primary"
              shortcut="A"
              unavailable={!sentence}
              onClick={() => session.approve()}
            >
              {a.approve}
            </Button>
          )}
        </div>
      </div>
      {sentence && <Figure session={session} sentence={sentence} selection={selection} />}
      <Findings session={session} selection={selection} />
      {sentence && (
        <Table key={`table ${at}`} session={session} sentence={sentence} selection={selection} />
      )}
      <details open={!sentence || undefined}>
        <summary>{a.source}</summary>
        <Cell
          key={at}
          label={a.source}
          rows={Math.min(20, view.source.split(/\r\n?|\n/).length)}
          value={view.source.replace(/\r+\n?/g, "\n")}
          onCommit={(source) => selection.edit({ source })}
        />
        <p class="aside">{a.sourceHelp}</p>
      </details>
      <details>
        <summary>{a.keys}</summary>
        <dl class="keys">
          {a.keyHelp.map(([keys, meaning]) => (
            <div key={keys}>
              <dt>
                <kbd>{keys}</kbd>
              </dt>
              <dd>{meaning}</dd>
            </div>
          ))}
        </dl>
      </details>
    </section>
  );
}

function Figure(props: {
  session: Session;
  sentence: Sentence;
  selection: WordSelection;
}): ComponentChildren {
  const { session, sentence, selection } = props;
  const a = useAnnotateStrings();
  const { enhanced } = selection;
  const Panel = enhanced ? EnhancedPanel : WordPanel;
  const kinds = enhanced
    ? (["differs"] as const)
    : (["pinned", "proposed", "doubtful", "moved"] as const);
  return (
    <>
      <p class="running-text" dir={isRightToLeft(sentence) ? "rtl" : "ltr"}>
        {sentence.text}
      </p>
      <Canvas session={session} sentence={sentence} selection={selection} />
      <div class="under-figure">
        <ul class="arc-key">
          {kinds.map((kind) => (
            <li key={kind} class={kind}>
              {a.legend[kind]}
            </li>
          ))}
        </ul>
        <div class="buttons">
          <Switcher
            label={a.graph}
            kind="segments"
            value={enhanced}
            options={[
              [false, a.basic],
              [true, a.enhanced],
            ]}
            onChange={selection.showEnhanced}
          />
          <details class="menu">
            <summary>{a.exportTree}</summary>
            <Downloads formats={diagramFormats(sentence, arcsOf(sentence))} />
          </details>
        </div>
      </div>
      {isDisputed(session.view) && (
        <Disputes session={session} sentence={sentence} selection={selection} />
      )}
      <Panel session={session} sentence={sentence} selection={selection} />
    </>
  );
}
