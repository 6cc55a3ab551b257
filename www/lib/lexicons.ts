// Fetches what comparing by meaning needs, once, and hands it to the engine.

import { type Call, coreWorker } from "./coreWorker.js";
import { type DownloadProgress, download } from "./download.js";
import { lexiconUrl } from "./locations.js";
import { once } from "./once.js";

type Listener = (progress: DownloadProgress) => void;

const listeners = new Set<Listener>();

function fetchFile(url: URL): Promise<Uint8Array> {
  return download(url, (progress) => {
    for (const listener of listeners) listener(progress);
  });
}

async function install(restore: (call: Call) => Promise<void>): Promise<void> {
  await restore(coreWorker.call);
  coreWorker.setUps.add(restore);
}

const english = once(async () => {
  const files = await Promise.all([
    fetchFile(lexiconUrl("en")),
    download(lexiconUrl("regression")),
  ]);
  await install((call) => call("openLexicon", ...files));
});

/** Japanese words reach WordNet and the vectors through their English glosses. */
const japanese = once(async () => {
  await english();
  const file = await fetchFile(lexiconUrl("ja"));
  await install((call) => call("addJapaneseLexicon", file));
});

export async function loadLexicons(languages: string[], onProgress?: Listener): Promise<void> {
  const listener: Listener = (progress) => onProgress?.(progress);
  listeners.add(listener);
  try {
    await (languages.includes("ja") ? japanese() : english());
  } finally {
    listeners.delete(listener);
  }
}
