const numbers = new Intl.NumberFormat("en", { maximumFractionDigits: 2 });
export const number = (value: number): string => numbers.format(value);

export const counted = (count: number, noun: string): string =>
  `${number(count)} ${noun}${count === 1 ? "" : "s"}`;

/** Rounding never makes a chance look impossible or certain. */
export function percent(chance: number): string {
  if (chance < 0.005) return "<1%";
  return chance >= 0.995 && chance < 1 ? ">99%" : `${Math.round(100 * chance)}%`;
}
