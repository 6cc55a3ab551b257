import { useLayoutEffect } from "preact/hooks";
import type { Edit, View, Word } from "../../../../pkg/annotate.js";
import type { Session } from "../work/Session.js";
import { alternatives, doubtfulWords, isPinned, isRightToLeft } from "./arcs.js";
import type { WordSelection } from "./useWordSelection.js";

/** Pins the arc that a word has, or lets go of a pinned one. */
export function togglingPin(view: View, { id, head, deprel }: Word): Edit {
  return isPinned(view, id) || head === null ? { unpin: id } : { arc: { word: id, head, deprel } };
}

function actionsOf(
  session: Session,
  selection: WordSelection,
): Record<string, (() => unknown) | undefined> {
  const { view } = session;
  const ofDocument = { n: () => session.step(1), b: () => session.step(-1) };
  if (!view.sentence) return ofDocument;
  const { words } = view.sentence;
  const word = words[(selection.word ?? 0) - 1];
  const onwards = isRightToLeft(view.sentence) ? -1 : 1;
  const move = (by: number): void =>
    selection.focus(word ? Math.min(Math.max(word.id + by, 1), words.length) : 1);
  const doubtful = doubtfulWords(view);
  const nextDoubtful = doubtful[(doubtful.indexOf(word as Word) + 1) % doubtful.length];
  const ofSentence = {
    ...ofDocument,
    arrowright: () => move(onwards),
    arrowleft: () => move(-onwards),
    escape: selection.awaitingHead ? selection.cancelPick : undefined,
    a: () => session.approve(),
    d: nextDoubtful && (() => selection.focus(nextDoubtful.id)),
  };
  if (!word) return ofSentence;
  const offers = alternatives(view, word).map(({ head, deprel }, index) => [
    index + 1,
    () => selection.attach(word.id, head, deprel),
  ]);
  return {
    ...ofSentence,
    ...Object.fromEntries(offers),
    h: () => selection.typeIn("head", word.id),
    l: () => selection.typeIn("deprel", word.id),
    t: () => selection.typeIn("upos", word.id),
    r: () => selection.attach(selection.awaitingHead ?? word.id, 0),
    p: () => selection.edit(togglingPin(view, word)),
  };
}

/** The editor's keys. They rest while a field has the focus, except for undo and redo. */
export function useKeys(session: Session, selection: WordSelection): void {
  useLayoutEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const { ctrlKey, metaKey, altKey, shiftKey, isComposing, defaultPrevented, code } = event;
      if (altKey || isComposing || defaultPrevented || !event.key) return;
      // On a keyboard for another script, a key counts by its place.
      const isForeign = /^\P{ASCII}$/u.test(event.key) && /^(Key|Digit)/.test(code);
      const key = (isForeign ? code.slice(-1) : event.key).toLowerCase();
      const target = event.target as Element;
      let action: (() => unknown) | undefined;
      if (ctrlKey || metaKey) {
        if (target.closest("[type=search], .split, .learn")) return;
        if (key === "z" && !shiftKey) action = () => session.undo();
        else if (key === "z" || key === "y") action = () => session.redo();
      } else if (!target.closest("input:not([type=checkbox]), textarea, select")) {
        // A held key must not approve sentences unseen.
        action = key === "a" && event.repeat ? undefined : actionsOf(session, selection)[key];
      }
      if (!action) return;
      event.preventDefault();
      action();
    };
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  });
}
