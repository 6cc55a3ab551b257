// Reads settings from text: a link's parameters, or an element's attributes.

/** Reads one value; undefined refuses it. */
export type Reader<Value> = (raw: string) => Value | undefined;

export type ValuesOf<Readers extends Record<string, Reader<unknown>>> = {
  [Name in keyof Readers]?: ReturnType<Readers[Name]>;
};

export function oneOf<Value extends string>(values: readonly Value[]): Reader<Value> {
  return (raw) => values.find((value) => value === raw);
}

export function integer(least: number, most = Number.MAX_SAFE_INTEGER): Reader<number> {
  return (raw) => (/^\d+$/.test(raw) && +raw >= least && +raw <= most ? +raw : undefined);
}

export const anyText: Reader<string> = (raw) => raw;

export function matching(pattern: RegExp): Reader<string> {
  return (raw) => (pattern.test(raw) ? raw : undefined);
}

export const nonNegative: Reader<number> = (raw) =>
  raw && Number.isFinite(+raw) && +raw >= 0 ? +raw : undefined;

export const flag: Reader<boolean> = (raw) =>
  ["true", "1"].includes(raw) ? true : ["false", "0"].includes(raw) ? false : undefined;

/** The values that the readers take, and as `name=raw` those that they refuse. */
export function readValues<Readers extends Record<string, Reader<unknown>>>(
  readers: Readers,
  entries: Iterable<[name: string, raw: string]>,
): { values: ValuesOf<Readers>; ignored: string[] } {
  const values: Record<string, unknown> = {};
  const ignored: string[] = [];
  for (const [name, raw] of entries) {
    values[name] = Object.hasOwn(readers, name) ? readers[name]?.(raw) : undefined;
    if (values[name] === undefined) ignored.push(`${name}=${raw}`);
  }
  return { values: values as ValuesOf<Readers>, ignored };
}
