import { useLayoutEffect, useState } from "preact/hooks";
import type { Discard, Edit } from "../../../../pkg/annotate.js";
import { nodesOf } from "../../../ui/diagram/enhanced.js";
import { useAnnotateStrings } from "../strings/index.js";
import type { Session } from "../work/Session.js";

export type WordField = "head" | "deprel" | "upos";

/** The word that the annotator has selected, and what can be done with it. */
export interface WordSelection {
  /** In the enhanced graph this may be an empty node, such as 8.1. */
  word?: number;
  /** The word that waits for its head to be picked. */
  awaitingHead?: number;
  /** The word that the diagram scrolls to. A click must not move the diagram under the pointer. */
  followed?: number;
  /** Whether the enhanced graph is in sight, and so is what the gestures change. */
  enhanced: boolean;
  form?: "split" | "insert";
  showEnhanced(enhanced: boolean): void;
  openForm(form: WordSelection["form"]): void;
  select(word: number): void;
  /** Selects a word, and moves the keyboard's focus to it or to one of its fields. */
  focus(word: number): void;
  typeIn(field: WordField | "feats" | "misc", word: number): void;
  /** Moves the focus to the label of an enhanced arc: that from `head`, or else the first. */
  relabel(word: number, head?: number): void;
  /** The first pick takes a word, and the second gives it its head. */
  pick(word: number): void;
  cancelPick(): void;
  /** Asks for the label next, if no parser has supplied one. */
  attach(word: number, head: number, deprel?: string): void;
  /** Moves the selected word, which stays selected. */
  shift(by: number): void;
  /** Asks before it discards anything. */
  edit(edit: Edit): Promise<boolean>;
}

interface State extends Pick<WordSelection, "word" | "awaitingHead" | "followed" | "form"> {
  at: number;
  /** A selector, made anew for each request to move the focus. */
  focused?: { target: string };
}

export function useWordSelection(session: Session): WordSelection {
  const a = useAnnotateStrings();
  const { at, view, pointed } = session;
  const [stored, store] = useState<State>({ at });
  const [enhanced, setEnhanced] = useState(false);
  const length = view.sentence?.words.length ?? 0;
  const state: State = stored.at === at ? stored : { at };
  const nodeOf = (id?: number) =>
    view.sentence && nodesOf(view.sentence).find(({ name }) => name === `${id}`);
  const isThere = enhanced && nodeOf(state.word);
  const word = isThere ? state.word : Math.min(Math.floor(state.word ?? 0), length);
  const update = (changes: Partial<State>): void =>
    store((old) => ({ ...(old.at === at ? old : { at }), ...changes }));
  const focusOn = (word: number, target: string): void =>
    update({ word, awaitingHead: undefined, focused: { target } });
  const mayDiscard = (discards: Discard[]): boolean => {
    const worded = ({ column, value }: Discard): string =>
      `${column?.toUpperCase() ?? ""} ${value}`;
    return confirm(a.reallyDiscardValues([...new Set(discards.map((it) => worded(it).trim()))]));
  };

  useLayoutEffect(() => {
    if (stored.focused) document.querySelector<HTMLElement>(stored.focused.target)?.focus();
  }, [stored.focused]);

  // biome-ignore lint/correctness/useExhaustiveDependencies: only a new request moves the focus
  useLayoutEffect(() => {
    if (pointed?.at === at && pointed.word) selection.focus(pointed.word);
  }, [pointed]);

  const attachEnhanced = async (word: number, head: number): Promise<void> => {
    const { head: basicHead, deprel, deps = "_" } = nodeOf(word) ?? {};
    const label = head === 0 ? "root" : head === basicHead && deprel !== "_" ? deprel : "dep";
    const isNew = !`|${deps}`.includes(`|${head}:`);
    const edit = { enhancedArc: { row: `${word}`, add: `${head}:${label}` } };
    if (!isNew || ((await selection.edit(edit)) && label === "dep")) selection.relabel(word, head);
  };

  const selection: WordSelection = {
    word: word || undefined,
    awaitingHead: state.awaitingHead,
    followed: state.followed,
    enhanced,
    form: state.form,
    showEnhanced(enhanced) {
      selection.cancelPick();
      setEnhanced(enhanced);
    },
    openForm: (form) => update({ form }),
    select: (word) => update({ word }),
    focus: (word) =>
      update({ word, followed: word, focused: { target: `.canvas [data-word="${word}"]` } }),
    typeIn: (field, word) => focusOn(word, `#annotate-word-${field}`),
    relabel: (word, head) =>
      focusOn(word, `[data-enhanced-head${head === undefined ? "" : `="${head}"`}] input`),
    pick(picked) {
      if (state.awaitingHead === undefined) update({ word: picked, awaitingHead: picked });
      else if (state.awaitingHead === picked) selection.cancelPick();
      else selection.attach(state.awaitingHead, picked);
    },
    cancelPick: () => update({ awaitingHead: undefined }),
    async attach(word, head, deprel) {
      update({ word });
      if (enhanced) return attachEnhanced(word, head);
      const made = await selection.edit({ arc: { word, head, deprel } });
      const lacksLabel =
        session.at === at && session.view.sentence?.words[word - 1]?.deprel === "_";
      if (made && lacksLabel) selection.typeIn("deprel", word);
    },
    async shift(by) {
      if (!word || !Number.isInteger(word) || word + by < 1 || word + by > length) return;
      if (await selection.edit({ moveWord: { word, to: word + by } })) selection.focus(word + by);
    },
    edit(edit) {
      selection.cancelPick();
      return session.edit(edit, session.at, mayDiscard);
    },
  };
  return selection;
}
