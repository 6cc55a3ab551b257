import type { ComponentChildren } from "preact";
import type { Edit, Sentence, Word } from "../../../../pkg/annotate.js";
import { filled } from "../../../ui/diagram/typeset.js";
import { formOf } from "../../../ui/diagram/words.js";
import { Button } from "../parts.js";
import { useAnnotateStrings } from "../strings/index.js";
import type { Session } from "../work/Session.js";
import { departsFromBasic, isPinned, itemsOf } from "./arcs.js";
import { Cell } from "./Cell.js";
import { ItemsField } from "./ItemsField.js";
import { togglingPin } from "./useKeys.js";
import type { WordField, WordSelection } from "./useWordSelection.js";
import { InsertForm, SplitForm } from "./WordForms.js";

interface Props {
  session: Session;
  sentence: Sentence;
  selection: WordSelection;
}

/** The selected word's arc and tag, and what reshapes the words and the sentence. */
export function WordPanel({ session, sentence, selection }: Props): ComponentChildren {
  const a = useAnnotateStrings();
  const word = sentence.words[(selection.word ?? 0) - 1];
  const { view, model, at, rows } = session;
  const awaitingHead = selection.awaitingHead && formOf(sentence, selection.awaitingHead);
  const act = (label: string, edit: Edit, possible = true): ComponentChildren => (
    <Button unavailable={!word || !possible} onClick={() => selection.edit(edit)}>
      {label}
    </Button>
  );
  const opener = (label: string, form: WordSelection["form"]): ComponentChildren => (
    <Button
      unavailable={!word}
      onClick={() => selection.openForm(selection.form === form ? undefined : form)}
    >
      {label}
    </Button>
  );
  const Form = selection.form === "split" ? SplitForm : InsertForm;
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
          <HeadButtons selection={selection} choose={a.chooseHead} />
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
      <div class="all-items">
        {word &&
          (["feats", "misc"] as const).map((column) => (
            <ItemsField
              key={`${at} ${id} ${column}`}
              {...{ session, selection, column }}
              node={id}
              cell={word[column]}
            />
          ))}
      </div>
      <div class="buttons reshape">
        {opener(a.insertWord, "insert")}
        {act(a.deleteWord, { deleteWord: id })}
        <Button unavailable={id < 2} onClick={() => selection.shift(-1)}>
          {a.moveEarlier}
        </Button>
        <Button unavailable={!word || isLast} onClick={() => selection.shift(1)}>
          {a.moveLater}
        </Button>
        {opener(a.splitWord, "split")}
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
      {word && selection.form && <Form key={id} word={word} selection={selection} />}
    </div>
  );
}

/** The ways to a head without dragging. A word can also be dropped on the second. */
export function HeadButtons(props: {
  selection: WordSelection;
  choose: string;
}): ComponentChildren {
  const { selection, choose } = props;
  const a = useAnnotateStrings();
  const id = selection.awaitingHead ?? selection.word ?? 0;
  return (
    <>
      <Button shortcut="Enter" unavailable={!id} onClick={() => selection.pick(id)}>
        {selection.awaitingHead ? a.cancel : choose}
      </Button>
      <span data-root>
        <Button shortcut="R" unavailable={!id} onClick={() => selection.attach(id, 0)}>
          {a.makeRoot}
        </Button>
      </span>
    </>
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
  const [row, add] = [`${word.id}`, `${word.head}:${word.deprel}`];
  return (
    <div class="buttons reshape hint">
      {a.depsDiffer(word.deps)}
      {[...itemsOf(word.deps), undefined].map((remove) => (
        <Button
          key={remove ?? ""}
          onClick={() => selection.edit({ enhancedArc: { row, remove, add } })}
        >
          {remove ? a.replaceArc(remove, add) : a.addArc(add)}
        </Button>
      ))}
    </div>
  );
}
