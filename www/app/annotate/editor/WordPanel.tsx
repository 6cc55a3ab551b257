import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Edit, Sentence, Word } from "../../../../pkg/annotate.js";
import { filled } from "../../../lib/diagram/typeset.js";
import { formOf } from "../../shared/words.js";
import { Button } from "../parts.js";
import { useWords } from "../strings/index.js";
import type { Session } from "../work/Session.js";
import { departsFromBasic, isPinned } from "./arcs.js";
import { Cell } from "./Cell.js";
import type { Hand, WordField } from "./useHand.js";
import { togglingPin } from "./useKeys.js";

interface Props {
  session: Session;
  sentence: Sentence;
  hand: Hand;
}

/** The selected word's arc and tag, and what reshapes the words and the sentence. */
export function WordPanel({ session, sentence, hand }: Props): ComponentChildren {
  const a = useWords();
  const word = sentence.words[(hand.word ?? 0) - 1];
  const [splitting, setSplitting] = useState<Word>();
  const { view, model, at, rows } = session;
  const armed = hand.armed && formOf(sentence, hand.armed);
  const act = (label: string, edit: Edit, possible = true): ComponentChildren => (
    <Button spent={!word || !possible} onClick={() => hand.edit(edit)}>
      {label}
    </Button>
  );
  const { id = 0 } = word ?? {};
  const isLast = id === sentence.words.length;
  const isGrouped = sentence.multiwordTokens.some(({ first, last }) => first <= id && id <= last);

  return (
    <div class="word-panel">
      <p class={armed ? "hint asking" : "hint"} role="status">
        {armed ? a.pickHead(armed) : a.pickWord}
      </p>
      <div class="controls">
        <Fields key={`${at} ${id}`} session={session} word={word} hand={hand} />
        <div class="buttons">
          <span data-root>
            <Button shortcut="R" spent={!word} onClick={() => hand.attach(hand.armed ?? id, 0)}>
              {a.makeRoot}
            </Button>
          </span>
          <Button
            shortcut="P"
            spent={!word || word.head === null}
            onClick={() => word && hand.edit(togglingPin(view, word))}
          >
            {isPinned(view, id) ? a.unpin : a.pin}
          </Button>
          {model && (
            <>
              <Button onClick={() => hand.edit("unpinAll")}>{a.unpinAll}</Button>
              <Button spent={view.status === "approved"} onClick={() => session.proposeHere()}>
                {a.propose}
              </Button>
            </>
          )}
        </div>
      </div>
      <div class="buttons reshape">
        <Button spent={!word} onClick={() => setSplitting(splitting === word ? undefined : word)}>
          {a.splitWord}
        </Button>
        {act(a.joinWords, { joinWords: id }, !isLast)}
        {act(a.group, { group: id }, !isLast)}
        {isGrouped && act(a.ungroup, { ungroup: id })}
        {act(a.splitSentence, { splitSentence: id }, id > 1)}
        <Button spent={at + 1 === rows.length} onClick={() => hand.edit("joinSentences")}>
          {a.joinSentences}
        </Button>
      </div>
      {word && departsFromBasic(sentence, word) && <DepsNote word={word} hand={hand} />}
      {word && word === splitting && (
        <SplitForm word={word} hand={hand} onClose={() => setSplitting(undefined)} />
      )}
    </div>
  );
}

function Fields(props: { session: Session; word?: Word; hand: Hand }): ComponentChildren {
  const { session, word, hand } = props;
  const a = useWords();
  const commit = (column: WordField, value: string): Promise<boolean> | undefined => {
    if (!word) return undefined;
    // Whoever labels an arc has accepted its head.
    if (column === "deprel" && word.head !== null && value.trim()) {
      return hand.edit({ arc: { word: word.id, head: word.head, deprel: value } });
    }
    return hand.edit({ cell: { row: `${word.id}`, column, value } });
  };
  const field = (column: WordField): ComponentChildren => (
    <div class="field">
      <label for={`annotate-word-${column}`}>{a.wordFields[column]}</label>
      <Cell
        id={`annotate-word-${column}`}
        class={column}
        label={a.wordFields[column]}
        value={filled(`${word?.[column] ?? ""}`)}
        {...(column !== "head" && { list: column, completions: session.vocabulary[column] })}
        onCommit={(value) => commit(column, value)}
        onDone={() => word && hand.focus(word.id)}
      />
    </div>
  );
  return (
    <fieldset class="controls" disabled={!word} aria-label={a.selectedWord} onFocusIn={hand.disarm}>
      <bdi class="form">{word?.form ?? "…"}</bdi>
      {field("head")}
      {field("deprel")}
      {field("upos")}
    </fieldset>
  );
}

/** DEPS may differ on purpose, so it follows a correction only when asked to. */
function DepsNote({ word, hand }: { word: Word; hand: Hand }): ComponentChildren {
  const a = useWords();
  const value = `${word.head}:${word.deprel}`;
  const cell = { row: `${word.id}`, column: "deps", value } as const;
  return (
    <div class="buttons reshape hint">
      {a.depsDiffer(word.deps)}
      <Button onClick={() => hand.edit({ cell })}>{a.setDeps(value)}</Button>
    </div>
  );
}

function SplitForm(props: { word: Word; hand: Hand; onClose: () => void }): ComponentChildren {
  const { word, hand, onClose } = props;
  const a = useWords();
  const parts = useRef<HTMLInputElement>(null);
  const [multiword, setMultiword] = useState(false);
  useLayoutEffect(() => parts.current?.focus(), []);

  const submit = async (event: Event): Promise<void> => {
    event.preventDefault();
    const typed = parts.current?.value.trim().split(/\s+/) ?? [];
    if (await hand.edit({ splitWord: { word: word.id, parts: typed, multiword } })) {
      hand.focus(word.id);
    }
  };
  return (
    <form
      class="split controls"
      onSubmit={submit}
      onKeyDown={({ key }) => key === "Escape" && onClose()}
    >
      <div class="field">
        <label for="annotate-parts">{a.parts}</label>
        <input
          id="annotate-parts"
          ref={parts}
          dir="auto"
          defaultValue={word.form}
          autocomplete="off"
        />
      </div>
      <label class="check">
        <input type="checkbox" checked={multiword} onChange={() => setMultiword(!multiword)} />
        {a.keepToken}
      </label>
      <div class="buttons">
        <button type="submit" class="primary">
          {a.split}
        </button>
        <Button onClick={onClose}>{a.cancel}</Button>
      </div>
    </form>
  );
}
