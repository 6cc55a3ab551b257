/** @param {number} seed */
export function chance(seed) {
  let state = seed;
  /** @param {number} count */
  const below = (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
  /** @type {<Item>(items: Item[]) => Item} */
  const pick = (items) => /** @type {never} */ (items[below(items.length)]);
  return { below, pick };
}
