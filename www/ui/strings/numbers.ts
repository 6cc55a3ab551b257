const numbers = new Intl.NumberFormat("en", { maximumFractionDigits: 2 });
export const number = (value: number): string => numbers.format(value);

export const counted = (count: number, noun: string): string =>
  `${number(count)} ${noun}${count === 1 ? "" : "s"}`;
