import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Sentence } from "../../../../pkg/annotate.js";
import { IconButton } from "../../shared/IconButton.js";
import { Switcher } from "../../shared/Switcher.js";
import { Button } from "../parts.js";
import { useWords } from "../strings/index.js";
import type { Session } from "../work/Session.js";
import { useStore } from "../work/Store.js";
import { hasEnhanced, isRightToLeft } from "./arcs.js";
import { Canvas } from "./Canvas.js";
import { Cell } from "./Cell.js";
import { Findings } from "./Findings.js";
import { Table } from "./Table.js";
import { type Hand, useHand } from "./useHand.js";
import { useKeys } from "./useKeys.js";
import { WordPanel } from "./WordPanel.js";

export function SentenceEditor({ session }: { session: Session }): ComponentChildren {
  const a = useWords();
  const { at, view, rows, queue } = session;
  const { sentence, status } = view;
  const hand = useHand(session);
  useKeys(session, hand);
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
            spent={queue.after(at, -1) === undefined}
            onClick={() => session.step(-1)}
          />
          <IconButton
            name="forward"
            label={a.next}
            spent={queue.after(at, 1) === undefined}
            onClick={() => session.step(1)}
          />
          <p class="place">
            <Cell label={a.sentenceNumber} value={`${at + 1}`} onCommit={goTo} onDone={leave} />
            {a.ofTotal(rows.length)}
          </p>
          {status !== "unmarked" && <p class={`mark ${status}`}>{a.statuses[status]}</p>}
        </div>
        <div class="buttons">
          <Button shortcut="Ctrl+Z" spent={!session.canUndo} onClick={() => session.undo()}>
            {a.undo}
          </Button>
          <Button shortcut="Ctrl+Y" spent={!session.canRedo} onClick={() => session.redo()}>
            {a.redo}
          </Button>
          {status === "approved" ? (
            <Button onClick={() => hand.edit({ mark: "edited" })}>{a.reopen}</Button>
          ) : (
            <Button kind="primary" shortcut="A" spent={!sentence} onClick={() => session.approve()}>
              {a.approve}
            </Button>
          )}
        </div>
      </div>
      {sentence && <Figure session={session} sentence={sentence} hand={hand} />}
      <Findings session={session} hand={hand} />
      {sentence && <Table key={`table ${at}`} session={session} sentence={sentence} hand={hand} />}
      <details open={!sentence || undefined}>
        <summary>{a.source}</summary>
        <Cell
          key={at}
          label={a.source}
          rows={Math.min(20, view.source.split(/\r\n?|\n/).length)}
          value={view.source.replace(/\r+\n?/g, "\n")}
          onCommit={(source) => hand.edit({ source })}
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

function Figure(props: { session: Session; sentence: Sentence; hand: Hand }): ComponentChildren {
  const { session, sentence, hand } = props;
  const a = useWords();
  const [wantsEnhanced, setEnhanced] = useState(false);
  const enhanced = wantsEnhanced && hasEnhanced(sentence);
  const kinds = enhanced
    ? (["differs"] as const)
    : (["pinned", "proposed", "doubtful", "moved"] as const);
  return (
    <>
      <p class="running-text" dir={isRightToLeft(sentence) ? "rtl" : "ltr"}>
        {sentence.text}
      </p>
      <Canvas session={session} sentence={sentence} hand={hand} enhanced={enhanced} />
      <div class="under-figure">
        <ul class="arc-key">
          {kinds.map((kind) => (
            <li key={kind} class={kind}>
              {a.legend[kind]}
            </li>
          ))}
        </ul>
        {hasEnhanced(sentence) && (
          <Switcher
            label={a.graph}
            kind="segments"
            value={enhanced}
            options={[
              [false, a.basic],
              [true, a.enhanced],
            ]}
            onChange={setEnhanced}
          />
        )}
      </div>
      <WordPanel session={session} sentence={sentence} hand={hand} />
    </>
  );
}
