import type { Neighbour } from "../../../../pkg/vectors.js";
import { download } from "../../../lib/download.js";
import { detectLanguage } from "../../../lib/index.js";
import { callsTo, type Remote } from "../../../lib/remote.js";
import { keepOffline } from "../../offline/useOffline.js";
import { type Job, loading } from "../../state/useJob.js";
import { type Kind, kinds, type Language, moduleUrl, vectorUrls } from "./files.js";
import type { Engine } from "./worker.js";

const NEIGHBOURS = 10;

export interface Findings {
  language: Language;
  asked: string;
  /** The word as the vectors spell it, if they have it. */
  found?: string;
  columns: { kind: Kind; neighbours: Neighbour[] }[];
  /** Words to offer instead of one that has no vector. */
  spelledLike: string[];
}

const files = new Map<URL, Promise<Uint8Array>>();

/** Fetches a file once. A failure is forgotten, so that it can be tried again. */
function fileAt(url: URL): Promise<Uint8Array> {
  let file = files.get(url);
  if (!file) {
    file = download(url);
    files.set(url, file);
    file.then(
      () => [url, moduleUrl].forEach(keepOffline),
      () => files.delete(url),
    );
  }
  return file;
}

let running: Remote<Engine> | undefined;

/** Starts the worker on first use, and afresh after it has died. */
function engine(): Remote<Engine> {
  const onStop = (): void => {
    running = undefined;
  };
  running ??= callsTo<Engine>(
    new Worker(new URL("./worker.js", import.meta.url), { type: "module" }),
    { onStop },
  );
  return running;
}

export async function lookUp(job: Job, asked: string): Promise<Findings> {
  const language = await job.run(() => detectLanguage(asked));
  let done = 0;
  const under = async (kind: Kind) => {
    const file = await loading(fileAt(vectorUrls[language][kind]));
    job.report({ share: ++done / kinds.length });
    // No word is bad input, so only the file or the module can be at fault.
    const answer = job.run(() => engine()("lookUp", file, asked, NEIGHBOURS));
    return { kind, ...(await loading(answer)) };
  };
  const answers = await Promise.all(kinds.map(under));
  return {
    language,
    asked,
    found: answers[0]?.found?.word,
    columns: answers.map(({ kind, found }) => ({ kind, neighbours: found?.neighbours ?? [] })),
    spelledLike: answers[0]?.spelledLike ?? [],
  };
}
