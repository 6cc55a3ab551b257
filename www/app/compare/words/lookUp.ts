import type { Neighbour } from "../../../../pkg/vectors.js";
import { download } from "../../../lib/download.js";
import { detectLanguage } from "../../../lib/index.js";
import { oncePerKey } from "../../../lib/once.js";
import { WorkerClient } from "../../../lib/WorkerClient.js";
import { type Job, loading } from "../../../ui/parsing/useJob.js";
import { keepOffline } from "../../offline/offline.js";
import { type Kind, kinds, type Language, vectorUrls } from "./files.js";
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

const keptFile = oncePerKey<URL, Uint8Array>();

function fileAt(url: URL): Promise<Uint8Array> {
  return keptFile(url, async () => {
    const file = await download(url);
    keepOffline(url);
    return file;
  });
}

const worker = new WorkerClient<Engine>(
  () => new Worker(new URL("./worker.js", import.meta.url), { type: "module" }),
);

export async function lookUp(job: Job, asked: string): Promise<Findings> {
  const language = await job.run(() => detectLanguage(asked));
  let done = 0;
  const under = async (kind: Kind) => {
    const file = await loading(fileAt(vectorUrls[language][kind]));
    job.report({ share: ++done / kinds.length });
    // No word is bad input, so only the file or the module can be at fault.
    const answer = job.run(() => worker.call("lookUp", file, asked, NEIGHBOURS));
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
