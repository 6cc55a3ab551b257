import { download } from "./download.js";
import type { Engine } from "./engine.js";
import { moduleUrl } from "./locations.js";
import type { Remote } from "./remote.js";
import { WorkerClient } from "./WorkerClient.js";

export type Call = Remote<Engine>;

/** The worker that holds every parser of the page. */
export const coreWorker: WorkerClient<Engine> = new WorkerClient<Engine>(() =>
  canStartWorker()
    ? new Worker(new URL("./worker.js", import.meta.url), { type: "module" })
    : import("./engine.js").then(({ engine }) => engine),
);

// The worker starts up while the module arrives.
coreWorker.setUps.add(async (call) => call("start", await download(moduleUrl)));

/** Browsers refuse a worker whose script comes from another origin, such as a CDN. */
function canStartWorker(): boolean {
  return typeof Worker !== "undefined" && new URL(import.meta.url).origin === globalThis.origin;
}
