import { type DownloadProgress, load, type Parser } from "../../lib/index.js";

type Listener = (progress: DownloadProgress) => void;

const loads = new Map<string, { parser: Promise<Parser>; listeners: Set<Listener> }>();

/** Loads a model once for all views. A failure is forgotten, so that it can be tried again. */
export function parserFor(name: string, listener: Listener): Promise<Parser> {
  let loading = loads.get(name);
  if (!loading) {
    const listeners = new Set<Listener>();
    const onProgress: Listener = (progress) => {
      for (const each of listeners) each(progress);
    };
    loading = { parser: load(name, { onProgress }), listeners };
    loads.set(name, loading);
    loading.parser.catch(() => loads.delete(name));
  }
  const { parser, listeners } = loading;
  listeners.add(listener);
  return parser.finally(() => listeners.delete(listener));
}
