import { useLayoutEffect } from "preact/hooks";
import type { Edit, View, Word } from "../../../../pkg/annotate.js";
import { isRightToLeft } from "../../../ui/diagram/direction.js";
import { nodesOf } from "../../../ui/diagram/enhanced.js";
import type { Session } from "../work/Session.js";
import { alternatives, doubtfulWords, isPinned } from "./arcs.js";
import { isDisputed, nextDispute, SIDES, takeSide } from "./Disputes.js";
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
  const ids = selection.enhanced
    ? nodesOf(view.sentence).map(({ name }) => +name)
    : words.map(({ id }) => id);
  const move = (by: number): void =>
    selection.focus(selection.word ? (ids[ids.indexOf(selection.word) + by] ?? selection.word) : 1);
  const doubtful = doubtfulWords(view);
  const nextDoubtful = doubtful[(doubtful.indexOf(word as Word) + 1) % doubtful.length];
  const ofSentence = {
    ...ofDocument,
    arrowright: () => move(onwards),
    arrowleft: () => move(-onwards),
    escape: selection.awaitingHead ? selection.cancelPick : undefined,
    a: () => session.approve(),
    e: () => selection.showEnhanced(!selection.enhanced),
    d: nextDoubtful && (() => selection.focus(nextDoubtful.id)),
  };
  const id = selection.word;
  const sides = (isDisputed(view) ? SIDES : []).map((side, index) => [
    index + 1,
    () => takeSide(session, side, nextDispute(view, id)),
  ]);
  if (!id) return { ...ofSentence, ...Object.fromEntries(sides) };
  const ofNode = {
    ...ofSentence,
    r: () => selection.attach(selection.awaitingHead ?? id, 0),
    f: () => selection.typeIn("feats", id),
    m: () => selection.typeIn("misc", id),
  };
  if (selection.enhanced || !word) {
    return {
      ...ofNode,
      l: () => selection.relabel(id),
      i: () => selection.edit({ addEmptyNode: Math.floor(id) }),
      delete: word ? undefined : () => selection.edit({ removeEmptyNode: `${id}` }),
    };
  }
  const offers = alternatives(view, word).map(({ head, deprel }, index) => [
    index + 1,
    () => selection.attach(id, head, deprel),
  ]);
  return {
    ...ofNode,
    ...Object.fromEntries(isDisputed(view) ? sides : offers),
    h: () => selection.typeIn("head", id),
    l: () => selection.typeIn("deprel", id),
    t: () => selection.typeIn("upos", id),
    p: () => selection.edit(togglingPin(view, word)),
    i: () => selection.openForm("insert"),
    s: () => selection.openForm("split"),
    delete: () => selection.edit({ deleteWord: id }),
    "<": () => selection.shift(-onwards),
    ">": () => selection.shift(onwards),
  };
}

/** The editor's keys. They rest while a field has the focus, which has its own undo. */
export function useKeys(session: Session, selection: WordSelection): void {
  useLayoutEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const { ctrlKey, metaKey, altKey, shiftKey, isComposing, defaultPrevented, code } = event;
      if (altKey || isComposing || defaultPrevented || !event.key) return;
      // On a keyboard for another script, a key counts by its place.
      const isForeign = /^\P{ASCII}$/u.test(event.key) && /^(Key|Digit)/.test(code);
      const key = (isForeign ? code.slice(-1) : event.key).toLowerCase();
      const target = event.target as Element;
      if (target.closest("input:not([type=checkbox]), textarea")) return;
      let action: (() => unknown) | undefined;
      if (ctrlKey || metaKey) {
        if (key === "z" && !shiftKey) action = () => session.undo();
        else if (key === "z" || key === "y") action = () => session.redo();
      } else if (!target.closest("select")) {
        // A held key must not approve, delete or decide what nobody has seen.
        const isRash = event.repeat && ["a", "delete", "1", "2"].includes(key);
        action = isRash ? undefined : actionsOf(session, selection)[key];
      }
      if (!action) return;
      event.preventDefault();
      action();
    };
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  });
}
