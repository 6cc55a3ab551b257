import { download } from "./download.js";
import type { Engine } from "./engine.js";
import { moduleUrl, strayWorkerUrl } from "./locations.js";
import type { Remote } from "./remote.js";
import { WorkerClient } from "./WorkerClient.js";

export type Call = Remote<Engine>;

/** The worker that holds every parser of the page. */
export const coreWorker: WorkerClient<Engine> = new WorkerClient<Engine>(() => {
  if (!canStartWorker()) return import("./engine.js").then(({ engine }) => engine);
  if (strayWorkerUrl) return new Worker(strayWorkerUrl, { type: "module" });
  return new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
});

// The worker starts up while the module arrives.
coreWorker.setUps.add(async (call) => call("start", await download(moduleUrl)));

/**
 * Browsers refuse a worker whose script comes from another origin, such as a CDN. The module's
 * address tells, because webpack turns a bare `import.meta.url` into a path of the builder's disk.
 */
function canStartWorker(): boolean {
  return typeof Worker !== "undefined" && moduleUrl.origin === globalThis.origin;
}
