import type { Word } from "../../lib/index.js";

/**
 * Gives a word a new head and keeps the words a tree. A head from below the word takes its old place,
 * and an old root goes under the new one.
 */
export function reattached(words: Word[], id: number, head: number): Word[] {
  const word = words[id - 1] as Word;
  const above = new Set<number>();
  for (let at = head; at && !above.has(at); at = words[at - 1]?.head ?? 0) above.add(at);
  const rival = head === 0 ? words.find((other) => other.head === 0) : words[head - 1];
  const changesPlaces = rival && (head === 0 || above.has(id));
  if (!changesPlaces) {
    const deprel = head === 0 ? "root" : word.deprel === "root" ? "dep" : word.deprel;
    return words.with(id - 1, { ...word, head, deprel });
  }
  if (rival === word) return words;
  const [upper, lower] = head === 0 ? [word, rival] : [rival, word];
  return words
    .with(upper.id - 1, { ...upper, head: lower.head, deprel: lower.deprel })
    .with(lower.id - 1, { ...lower, head: upper.id, deprel: upper.deprel });
}

export function hasCrossingArcs(words: Word[]): boolean {
  const spans = words.map(
    ({ id, head }) => [Math.min(id, head ?? id), Math.max(id, head ?? id)] as const,
  );
  return spans.some(([left, right]) =>
    spans.some(([from, to]) => left < from && from < right && right < to),
  );
}
