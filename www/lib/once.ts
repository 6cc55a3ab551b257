export interface Once<Value> {
  (): Promise<Value>;
  /** Makes the next use start afresh. */
  forget(): void;
}

/** Starts on first use of each key, and afresh after a failure. */
export function oncePerKey<Key, Value>(
  started = new Map<Key, Promise<Value>>(),
): (key: Key, start: () => Promise<Value>) => Promise<Value> {
  return (key, start) => {
    const known = started.get(key);
    if (known) return known;
    const value = start();
    started.set(key, value);
    value.catch(() => started.get(key) === value && started.delete(key));
    return value;
  };
}

/** Starts on first use, and afresh after a failure. */
export function once<Value>(start: () => Promise<Value>): Once<Value> {
  const started = new Map<null, Promise<Value>>();
  const get = oncePerKey(started);
  return Object.assign(() => get(null, start), { forget: () => started.clear() });
}
