import { type DownloadProgress, load, type Parser } from "../../lib/index.js";
import { oncePerKey } from "../../lib/once.js";
import { shownName } from "../models.js";

type Listener = (progress: DownloadProgress) => void;

const keptParser = oncePerKey<string, Parser>();
const waiting = new Set<{ model: string; listener: Listener }>();

/** Loads a model once for all views, and tells each of them how the download goes. */
export function parserFor(model: string, listener: Listener): Promise<Parser> {
  const onProgress: Listener = (progress) => {
    for (const each of waiting) if (each.model === model) each.listener(progress);
  };
  const waiter = { model, listener };
  waiting.add(waiter);
  const start = async (): Promise<Parser> => {
    const parser = await load(model, { onProgress });
    parser.info.name = shownName(model, parser.info);
    return parser;
  };
  return keptParser(model, start).finally(() => waiting.delete(waiter));
}
