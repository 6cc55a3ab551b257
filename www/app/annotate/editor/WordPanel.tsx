import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Edit, Sentence, Word } from "../../../../pkg/annotate.js";
import { filled } from "../../../ui/diagram/typeset.js";
import { formOf } from "../../../ui/diagram/words.js";
import { Button } from "../parts.js";
import { useAnnotateStrings } from "../strings/index.js";
import type { Session } from "../work/Session.js";
import { departsFromBasic, isPinned } from "./arcs.js";
import { Cell } from "./Cell.js";
import { togglingPin } from "./useKeys.js";
import type { WordField, WordSelection } from "./useWordSelection.js";

interface Props {
  session: Session;
  sentence: Sentence;
  selection: WordSelection;
}

/** The selected word's arc and tag, and what reshapes the words and the sentence. */
export function WordPanel({ session, sentence, selection }: Props): ComponentChildren {
  const a = useAnnotateStrings();
  const word = sentence.words[(selection.word ?? 0) - 1];
  const [splitting, setSplitting] = useState<Word>();
  const { view, model, at, rows } = session;
  const awaitingHead = selection.awaitingHead && formOf(sentence, selection.awaitingHead);
  const act = (label: string, edit: Edit, possible = true): ComponentChildren => (
    <Button unavailable={!word || !possible} onClick={() => selection.edit(edit)}>
      {label}
    </Button>
  );
  const { id = 0 } = word ?? {};
  const isLast = id === sentence.words.length;
  const isGrouped = sentence.multiwordTokens.some(({ first, last }) => first <= id && id <= last);

  return (
    <div class="word-panel">
      <p class={awaitingHead ? "hint asking" : "hint"} role="status">
        {awaitingHead ? a.pickHead(awaitingHead) : a.pickWord}
      </p>
      <div class="controls">
        <Fields key={`${at} ${id}`} session={session} word={word} selection={selection} />
        <div class="buttons">
          <span data-root>
            <Button
              shortcut="R"
              unavailable={!word}
              onClick={() => selection.attach(selection.awaitingHead ?? id, 0)}
            >
              {a.makeRoot}
            </Button>
          </span>
          <Button
            shortcut="P"
            unavailable={!word || word.head === null}
            onClick={() => word && selection.edit(togglingPin(view, word))}
          >
            {isPinned(view, id) ? a.unpin : a.pin}
          </Button>
          {model && (
            <>
              <Button onClick={() => selection.edit("unpinAll")}>{a.unpinAll}</Button>
              <Button
                unavailable={view.status === "approved"}
                onClick={() => session.proposeHere()}
              >
                {a.propose}
              </Button>
            </>
          )}
        </div>
      </div>
      <div class="buttons reshape">
        <Button
          unavailable={!word}
          onClick={() => setSplitting(splitting === word ? undefined : word)}
        >
          {a.splitWord}
        </Button>
        {act(a.joinWords, { joinWords: id }, !isLast)}
        {act(a.group, { group: id }, !isLast)}
        {isGrouped && act(a.ungroup, { ungroup: id })}
        {act(a.splitSentence, { splitSentence: id }, id > 1)}
        <Button
          unavailable={at + 1 === rows.length}
          onClick={() => selection.edit("joinSentences")}
        >
          {a.joinSentences}
        </Button>
      </div>
      {word && departsFromBasic(sentence, word) && <DepsNote word={word} selection={selection} />}
      {word && word === splitting && (
        <SplitForm word={word} selection={selection} onClose={() => setSplitting(undefined)} />
      )}
    </div>
  );
}

function Fields(props: {
  session: Session;
  word?: Word;
  selection: WordSelection;
}): ComponentChildren {
  const { session, word, selection } = props;
  const a = useAnnotateStrings();
  const commit = (column: WordField, value: string): Promise<boolean> | undefined => {
    if (!word) return undefined;
    // Whoever labels an arc has accepted its head.
    if (column === "deprel" && word.head !== null && value.trim()) {
      return selection.edit({ arc: { word: word.id, head: word.head, deprel: value } });
    }
    return selection.edit({ cell: { row: `${word.id}`, column, value } });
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
        onDone={() => word && selection.focus(word.id)}
      />
    </div>
  );
  return (
    <fieldset
      class="controls"
      disabled={!word}
      aria-label={a.selectedWord}
      onFocusIn={selection.cancelPick}
    >
      <bdi class="form">{word?.form ?? "…"}</bdi>
      {field("head")}
      {field("deprel")}
      {field("upos")}
    </fieldset>
  );
}

/** DEPS may differ on purpose, so it follows a correction only when asked to. */
function DepsNote({
  word,
  selection,
}: {
  word: Word;
  selection: WordSelection;
}): ComponentChildren {
  const a = useAnnotateStrings();
  const value = `${word.head}:${word.deprel}`;
  const cell = { row: `${word.id}`, column: "deps", value } as const;
  return (
    <div class="buttons reshape hint">
      {a.depsDiffer(word.deps)}
      <Button onClick={() => selection.edit({ cell })}>{a.setDeps(value)}</Button>
    </div>
  );
}

function SplitForm(props: {
  word: Word;
  selection: WordSelection;
  onClose: () => void;
}): ComponentChildren {
  const { word, selection, onClose } = props;
  const a = useAnnotateStrings();
  const parts = useRef<HTMLInputElement>(null);
  const [multiword, setMultiword] = useState(false);
  useLayoutEffect(() => parts.current?.focus(), []);

  const submit = async (event: Event): Promise<void> => {
    event.preventDefault();
    const typed = parts.current?.value.trim().split(/\s+/) ?? [];
    if (await selection.edit({ splitWord: { word: word.id, parts: typed, multiword } })) {
      selection.focus(word.id);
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
