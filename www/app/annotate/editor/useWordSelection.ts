import { useLayoutEffect, useState } from "preact/hooks";
import type { Edit } from "../../../../pkg/annotate.js";
import type { Session } from "../work/Session.js";

export type WordField = "head" | "deprel" | "upos";

/** The word that the annotator has selected, and what can be done with it. */
export interface WordSelection {
  word?: number;
  /** The word that waits for its head to be picked. */
  awaitingHead?: number;
  /** The word that the diagram scrolls to. A click must not move the diagram under the pointer. */
  followed?: number;
  select(word: number): void;
  /** Selects a word, and moves the keyboard's focus to it or to one of its fields. */
  focus(word: number): void;
  typeIn(field: WordField, word: number): void;
  /** The first pick takes a word, and the second gives it its head. */
  pick(word: number): void;
  cancelPick(): void;
  /** Asks for the label next, if no parser has supplied one. */
  attach(word: number, head: number, deprel?: string): void;
  edit(edit: Edit): Promise<boolean>;
}

interface State extends Pick<WordSelection, "word" | "awaitingHead" | "followed"> {
  at: number;
  /** A selector, made anew for each request to move the focus. */
  focused?: { target: string };
}

export function useWordSelection(session: Session): WordSelection {
  const { at, view } = session;
  const [stored, store] = useState<State>({ at });
  const length = view.sentence?.words.length ?? 0;
  const state: State = stored.at === at ? stored : { at };
  const word = state.word && Math.min(state.word, length);
  const update = (changes: Partial<State>): void =>
    store((old) => ({ ...(old.at === at ? old : { at }), ...changes }));

  useLayoutEffect(() => {
    if (stored.focused) document.querySelector<HTMLElement>(stored.focused.target)?.focus();
  }, [stored.focused]);

  const selection: WordSelection = {
    word: word || undefined,
    awaitingHead: state.awaitingHead,
    followed: state.followed,
    select: (word) => update({ word }),
    focus: (word) =>
      update({ word, followed: word, focused: { target: `.canvas [data-word="${word}"]` } }),
    typeIn: (field, word) =>
      update({ word, awaitingHead: undefined, focused: { target: `#annotate-word-${field}` } }),
    pick(picked) {
      if (state.awaitingHead === undefined) update({ word: picked, awaitingHead: picked });
      else if (state.awaitingHead === picked) selection.cancelPick();
      else selection.attach(state.awaitingHead, picked);
    },
    cancelPick: () => update({ awaitingHead: undefined }),
    async attach(word, head, deprel) {
      update({ word });
      const made = await selection.edit({ arc: { word, head, deprel } });
      const lacksLabel =
        session.at === at && session.view.sentence?.words[word - 1]?.deprel === "_";
      if (made && lacksLabel) selection.typeIn("deprel", word);
    },
    edit(edit) {
      selection.cancelPick();
      return session.edit(edit);
    },
  };
  return selection;
}
