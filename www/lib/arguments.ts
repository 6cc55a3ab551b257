// The generated bindings trust their arguments: they would read a number as a string, and wrap -1.

export function checkedText(text: unknown): string {
  if (typeof text === "string") return text;
  throw new TypeError(`The text must be a string, not ${text === null ? null : typeof text}.`);
}

export function checkedInteger(name: string, value: number, least: number): number {
  if (Number.isInteger(value) && value >= least && value < 2 ** 32) return value;
  throw new RangeError(`The ${name} must be a whole number from ${least} up, not ${value}.`);
}
